import { HurstError } from '#shared/errors.ts';
import type { SourceOf, Source } from '#shared/spaces/source.ts';

/** What a reader finds in a file. The notes say how it was understood. */
export type Found<K extends Source['kind']> = Omit<SourceOf<K>, 'name'> & { notes: string[] };

export const malformed = (message: string): HurstError => new HurstError('invalid-space', message);

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The first name that comes twice. Points with no name do not count. */
export function repeatedName(names: string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => name !== '' && seen.size === seen.add(name).size);
}

/** One spelling for names that look the same. */
export const plainName = (name: string): string =>
  name
    .normalize('NFC')
    .replace(/[\u200b\u2060\u200e\u200f\u00ad]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
