import { listLabels } from '../tables/columns.ts';

/** A column's name in lower-case words: "Branch_Length (km)" gives "branch length km". */
export const wordsOf = (name: string): string =>
  name
    .normalize('NFKC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/\p{Cf}/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .toLowerCase();

/** The columns whose words fit the pattern. */
export const columnsLike = (names: string[] | null, pattern: RegExp): number[] =>
  (names ?? []).flatMap((name, i) => (pattern.test(wordsOf(name)) ? [i] : []));

export function noteOnUnused(names: string[] | null, used: number[]): string[] {
  const unused = (names ?? []).filter((name, i) => name !== '' && !used.includes(i));
  return unused.length > 0 ? [`Columns left out: ${listLabels(unused)}.`] : [];
}
