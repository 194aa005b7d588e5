import { escapeHtml } from '#shared/text/html.ts';

/** HTML that is known to be sound. Any other text is escaped on its way into a page. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** False, null and undefined leave nothing, so that a part can be conditional. */
export type Part = Markup | string | number | false | null | undefined | Part[];

function textOf(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (Array.isArray(part)) return part.map(textOf).join('');
  return part === false ? '' : escapeHtml(String(part ?? ''));
}

/** The template's own indentation is dropped, as 2,000 rows would repeat it. */
export const html = (pieces: TemplateStringsArray, ...parts: Part[]): Markup =>
  new Markup(pieces.map((piece, i) => piece.replace(/\s+/g, ' ') + textOf(parts[i])).join(''));

export interface Column<T> {
  heading: string;
  cell: (row: T) => Part;
  /** Figures are kept on one line. */
  numeric?: boolean;
}

/** A column is left out when no row has anything for it. */
export function table<T>(rows: T[], all: Column<T>[]): Markup {
  const cells = all.map(({ cell }) => rows.map((row) => textOf(cell(row))));
  const shown = [...all.keys()].filter((i) => cells[i].some(Boolean));
  const opening = (i: number): string => (all[i].numeric ? '<td class="n">' : '<td>');
  const body = rows.map(
    (_, row) => `<tr>${shown.map((i) => `${opening(i)}${cells[i][row]}</td>`).join('')}</tr>\n`,
  );
  return html`<table>
    <thead>
      <tr>
        ${shown.map((i) => html`<th scope="col">${all[i].heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${new Markup(body.join(''))}
    </tbody>
  </table>`;
}

export const section = (title: string, ...parts: Part[]): Markup =>
  html`<section>
    <h2>${title}</h2>
    ${parts}
  </section>`;

export const paragraph = (...sentences: (string | false | null | undefined)[]): Markup =>
  html`<p>${sentences.filter(Boolean).join(' ')}</p>`;

/** A browser would break a line within a flag, at its dashes. */
export function commandBox(lines: string[]): Markup {
  const pieces = lines.join('\n').split(/(--[a-z-]+)/);
  const parts = pieces.map((piece, i) => (i % 2 ? html`<span>${piece}</span>` : piece));
  return new Markup(`<pre>${textOf(parts)}</pre>`);
}
