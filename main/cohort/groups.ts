import { isGap, quoted } from '../tables/cells.ts';
import { listLabels } from '../tables/columns.ts';
import type { Entry } from './entry.ts';
import { listed } from './names.ts';

const tidied = (group: string): string => group.normalize('NFC').replace(/\s+/g, ' ').trim();

/** What is left without letter case, spaces, unseen characters and a closing full stop. */
const keyOf = (group: string): string =>
  group
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}]|(?<=\p{L})\.$/gu, '');

/** Gives groups that differ only in letter case or spaces their first spelling, and says so. */
export function unifyGroups(entries: Entry[]): string[] {
  const spellings = new Map<string, string[]>();
  for (const entry of entries) {
    if (entry.group === null) continue;
    const group = tidied(entry.group);
    const key = keyOf(group);
    const known = spellings.get(key) ?? [];
    if (!known.includes(group)) spellings.set(key, [...known, group]);
    entry.group = (known[0] ?? group) || null;
  }
  const groups = [...spellings.values()];
  const ungrouped = entries.filter(({ group, failure }) => group === null && !failure);
  return [
    ...groups
      .filter(({ length }) => length > 1)
      .map((all) => `${listLabels(all)} are taken as one group, ${quoted(all[0])}.`),
    ...groups
      .filter(([group]) => group && isGap(group))
      .map(([group]) => `${quoted(group)} is taken as a group. For none, leave the cell empty.`),
    ...listed('Images in no group', groups.length > 0 ? ungrouped.map(({ name }) => name) : []),
  ];
}
