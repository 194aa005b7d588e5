const MOST_LISTED = 8;

/** A path as Windows and macOS compare them: in any letter case, composed or not. */
export const loosely = (path: string): string => path.normalize('NFC').toLowerCase();

export const baseOf = (name: string): string => name.slice(name.lastIndexOf('/') + 1);
export const foldersOf = (name: string): string[] => name.split('/').slice(0, -1);

/** A note that counts some things and names the first of them, or no note if there are none. */
export function listed(what: string, items: (string | number)[]): string[] {
  if (items.length === 0) return [];
  const rest = items.length > MOST_LISTED ? ', …' : '.';
  return [`${what} (${items.length}): ${items.slice(0, MOST_LISTED).join(', ')}${rest}`];
}

export function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
