import { isGap, isNumber, type DecimalMark } from './cells.ts';
import { isComment, splitLine, type Delimiter } from './rows.ts';

const SAMPLE_LINES = 400;
const SAMPLE_CHARACTERS = 2 ** 20;

const most = (lines: string[], holds: (line: string) => boolean): boolean =>
  lines.filter(holds).length > lines.length / 2;

/**
 * "12,5" and "12 500" are each one number or two. They are one if the pieces could not stand alone,
 * as "05" and "-0" cannot, if only some lines have two, or if there is one name above them.
 */
function isOneNumberALine(lines: string[], delimiter: string, mark?: DecimalMark): boolean {
  const isWhole = (line: string): boolean => isNumber(line) || isGap(line);
  const body = lines.slice(Math.max(0, lines.findIndex(isNumber)));
  if (body.filter(isWhole).length < 0.9 * body.length) return false;
  const above = lines[lines.length - body.length - 1] as string | undefined;
  if (above?.includes(',') && delimiter === ',') return false;
  if (mark === 'comma' && delimiter === ',') return true;
  const pieces = body.filter(isNumber).map((line) => splitLine(line, delimiter));
  if (pieces.some(([first, ...rest]) => first === '-0' || rest.some((cell) => /^0\d/.test(cell)))) {
    return true;
  }
  const step = Number(pieces[1]?.[0]) - Number(pieces[0][0]);
  const counts = pieces.every(([first], i) => Number(first) === Number(pieces[0][0]) + i * step);
  if (counts && step !== 0) return false;
  if (pieces.some(({ length }) => length !== pieces[0].length)) return true;
  return above !== undefined && splitLine(above, delimiter).length === 1;
}

/** Excel's own way to name the delimiter, on the first line. */
export const declaredDelimiter = (text: string): string | undefined =>
  /^"?sep=(.)"?[,;\t ]*\n/i.exec(text)?.[1];

/** `blanks` says whether spaces may part the cells, which they may not where cells are words. */
export function findDelimiter(text: string, blanks: boolean, mark?: DecimalMark): Delimiter {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .split('\n')
    .filter((line) => line.trim() && !isComment(line))
    .slice(0, SAMPLE_LINES);
  const parts = (delimiter: string): boolean =>
    most(lines, (line) => splitLine(line, delimiter).length > 1);
  // These come first, as a file that has them may also have decimal commas.
  const plain = ['\t', ';', '|'].find(parts);
  if (plain) return plain;

  const trimmed = lines.map((line) => line.trim());
  const isSpaced = (line: string): boolean => {
    const cells = splitLine(line, ' ');
    return cells.length > 1 && cells.every((cell) => isNumber(cell) && !/^,|,$/.test(cell));
  };
  const order = !blanks ? [','] : most(trimmed, isSpaced) ? [' '] : [',', ' '];
  const delimiter = order.find(parts);
  return delimiter && !isOneNumberALine(trimmed, delimiter, mark) ? delimiter : null;
}
