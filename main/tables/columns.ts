import { HurstError } from '#shared/errors.ts';
import { quoted } from './cells.ts';

const MOST_LISTED = 12;

/** A name, whatever its letter case and spacing. */
export const folded = (name: string): string =>
  name
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s_-]+/g, ' ')
    .trim()
    .toLowerCase();

const withoutUnit = (name: string): string => folded(name.replace(/\s*[[(].*[\])]$/, ''));

/** What to call each column: its name, or its number from 1 if it has no name of its own. */
export function columnLabels(names: string[] | null, count: number): string[] {
  const isOwn = (name: string): boolean => names?.indexOf(name) === names?.lastIndexOf(name);
  const numbered = names?.some((name) => /^\d+$/.test(name));
  return Array.from({ length: count }, (_, i) => {
    const name = names?.[i];
    return name && isOwn(name) ? name : `${numbered ? '#' : ''}${i + 1}`;
  });
}

export function listLabels(labels: string[]): string {
  const rest = labels.length - MOST_LISTED;
  return (
    labels.slice(0, MOST_LISTED).map(quoted).join(', ') + (rest > 0 ? ` and ${rest} more` : '')
  );
}

/** The columns of that name, exactly if there are any, or else in any letter case or unit. */
export function columnsNamed(names: string[] | null, wanted: string): number[] {
  const ways = [
    (name: string) => name === wanted,
    (name: string) => folded(name) === folded(wanted),
    (name: string) => withoutUnit(name) === folded(wanted),
  ];
  const found = ways.map((fits) => (names ?? []).flatMap((name, i) => (fits(name) ? [i] : [])));
  return found.find(({ length }) => length > 0) ?? [];
}

/** The index of the column with that name or, failing that, that number from 1. */
export function findColumn(names: string[] | null, count: number, wanted: string): number {
  const found = columnsNamed(names, wanted);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    throw new HurstError(
      'invalid-parameter',
      `Columns ${found.map((i) => i + 1).join(' and ')} are both named ${quoted(wanted)}. ` +
        'Give the number of one, or rename it.',
    );
  }
  const number = Number(/^#?(\d+)$/.exec(wanted.trim())?.[1]);
  if (number >= 1 && number <= count) return number - 1;
  const known = names
    ? `The columns are ${listLabels(columnLabels(names, count))}. Give a name, or a number from 1.`
    : `The columns have no names, so give a number from 1 to ${count}.`;
  throw new HurstError('invalid-parameter', `There is no column ${quoted(wanted)}. ${known}`);
}
