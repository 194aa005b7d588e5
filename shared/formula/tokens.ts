export interface Token {
  kind: 'number' | 'name' | 'sign' | 'end';
  text: string;
}

/** What is wrong with a formula, as a clause. */
export class FormulaError extends Error {}

/** Signs as papers and word processors print them. */
const SPELLINGS: Record<string, string> = {
  '**': '^',
  '−': '-',
  '×': '*',
  '·': '*',
  '≤': '<=',
  '≥': '>=',
  π: 'pi',
  θ: 'theta',
};

const TOKEN = /((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|([a-z][a-z\d]*|[πθ])|(\*\*|[<>]=?|\S)/gu;

export function tokenise(text: string): Token[] {
  const tokens = [...text.toLowerCase().matchAll(TOKEN)].map(([match, number, name]): Token => {
    const kind = number ? 'number' : name ? 'name' : 'sign';
    return { kind, text: Object.hasOwn(SPELLINGS, match) ? SPELLINGS[match] : match };
  });
  return [...tokens, { kind: 'end', text: '' }];
}
