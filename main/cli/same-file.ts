import { statSync } from 'node:fs';

/** Whether two paths lead to one file, through links too. A missing file equals none. */
export function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [a, b].map((path) => statSync(path, { bigint: true }));
    return first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}
