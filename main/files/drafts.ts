import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** The target's own name may leave no room for more, so its digest stands for it. */
const prefixOf = (target: string): string =>
  `.${createHash('sha256').update(basename(target)).digest('hex').slice(0, 12)}.`;

/** A new, hidden name in the target's folder, which says what it is for and who writes it. */
export const draftBeside = (target: string): string =>
  join(dirname(target), `${prefixOf(target)}${process.pid}.${randomUUID()}.part`);

export function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes the drafts, and their journals, that killed processes left under this prefix. */
export function clearDrafts(target: string, prefix = prefixOf(target)): void {
  try {
    for (const name of readdirSync(dirname(target))) {
      if (!name.startsWith(prefix)) continue;
      const pid = /^(\d+)(\.[\da-f-]+)?\.part(-journal)?$/.exec(name.slice(prefix.length))?.[1];
      if (pid && !isRunning(Number(pid))) rmSync(join(dirname(target), name), { force: true });
    }
  } catch {
    // They only take up space, and whatever is wrong with the folder will be reported by its use.
  }
}
