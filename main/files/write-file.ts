import { open, realpath, rename, rm, stat, writeFile, type FileHandle } from 'node:fs/promises';
import { HurstError } from '#shared/errors.ts';
import { clearDrafts, draftBeside } from './drafts.ts';
import { causeOf } from './system-errors.ts';

/** Explains a system call's failure. Other errors pass through. */
export function unwritable(what: string, error: unknown): unknown {
  if (!/^E[A-Z_]+$/.test(String((error as NodeJS.ErrnoException).code))) return error;
  return new HurstError('unwritable-file', `${what} cannot be written: ${causeOf(error)}.`);
}

/** Writes beside the target and then renames, so that a failure leaves an older file untouched. */
async function replace<T>(path: string, write: (file: FileHandle) => Promise<T>): Promise<T> {
  // A link is written through, and a file that was private stays so.
  const target = await realpath(path).catch(() => path);
  const mode = (await stat(target).catch(() => null))?.mode;
  const draft = draftBeside(target);
  try {
    const file = await open(draft, 'wx', mode);
    let outcome: T;
    try {
      outcome = await write(file);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
    return outcome;
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw unwritable(path, error);
  }
}

export const writeWhole = (path: string, bytes: Uint8Array | Uint8Array[]): Promise<void> =>
  replace(path, (file) => writeFile(file, bytes));

/** The same for a long file that is written bit by bit. It first clears what a killed try left. */
export async function streamWhole<T>(
  path: string,
  write: (file: FileHandle) => Promise<T>,
): Promise<T> {
  clearDrafts(await realpath(path).catch(() => path));
  return replace(path, write);
}
