export type DecimalMark = 'point' | 'comma';

const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const GAP = /^(|[-+]?nan|na|n\/a|<na>|nat|null|none|nil|missing|[-–—.?]|--|#[a-z/0]+[!?]?)$/i;
/** Accounts write a negative number in brackets, or with the sign behind it. */
const ACCOUNTED = /^\((.+)\)$|^(.*\d)-$/;
const UNIT = /^([-+]?)\s?([$€£¥])\s?|\s?([%$€£¥])$/;

/** Groups are of three digits, or of two before the last as in India. */
const numberPattern = (mark: string, group: string): RegExp =>
  new RegExp(
    `^[-+]?((\\d+|[1-9]\\d{0,2}(?<group>[${group} '’])(\\d{2,3}\\k<group>)*\\d{3})` +
      `([${mark}]\\d*)?|[${mark}]\\d+)([ed][-+]?\\d+)?$`,
    'i',
  );
const PATTERNS = { point: numberPattern('.', ','), comma: numberPattern(',', '.') };
const GROUPING = { point: /[, '’]/g, comma: /[. '’]/g };

/** An empty cell, or one of the words that programs write for a missing value. */
export const isGap = (cell: string): boolean => GAP.test(cell);

/** Folds full-width digits, no-break spaces and dashes, and drops a spreadsheet's text marks. */
const folded = (cell: string): string =>
  cell
    .normalize('NFKC')
    .replace(/[−–‐‑]/g, '-')
    .replace(/\p{Cf}|^'|^="(?=.*"$)|"$/gu, '');

/** The per cent or currency sign of a cell, or nothing. */
export const unitOf = (cell: string): string => /[%$€£¥]/.exec(cell)?.[0] ?? '';

/** NaN unless the whole cell is a number with that decimal mark. */
export function parseNumber(cell: string, mark: DecimalMark): number {
  if (mark === 'point' && PLAIN.test(cell)) return Number(cell);
  const text = folded(cell).replace(ACCOUNTED, '-$1$2').replace(UNIT, '$1');
  if (!PATTERNS[mark].test(text)) return NaN;
  return Number(text.replace(GROUPING[mark], '').replace(',', '.').replace(/d/i, 'e'));
}

export const isNumber = (cell: string): boolean =>
  !Number.isNaN(parseNumber(cell, 'point')) || !Number.isNaN(parseNumber(cell, 'comma'));

const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?';
const DATE = new RegExp(
  `^(\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}|\\d{4}-\\d\\d$|\\d{1,3}:\\d\\d|` +
    `(\\d{1,2}[-. ]+)?${MONTH}[- ]\\d)`,
  'i',
);

/** A date, a time of day or both. */
export const isDate = (cell: string): boolean => DATE.test(cell) && !isNumber(cell);

/** A cell for a message, cut short if it is long. */
export const quoted = (cell: string): string =>
  `"${cell.length > 40 ? `${cell.slice(0, 39)}…` : cell}"`;
