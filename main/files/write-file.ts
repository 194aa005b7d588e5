import { randomUUID } from 'node:crypto';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { HurstError } from '#shared/errors.ts';
import { causeOf } from './system-errors.ts';

/** Writes beside the target and then renames, so that a failure leaves an older file untouched. */
export async function writeWhole(path: string, bytes: Uint8Array | Uint8Array[]): Promise<void> {
  // A link is written through, and a file that was private stays so.
  const target = await realpath(path).catch(() => path);
  const mode = (await stat(target).catch(() => null))?.mode;
  const draft = join(dirname(target), `.${randomUUID()}.part`);
  try {
    await writeFile(draft, bytes, { mode, flush: true });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new HurstError('unwritable-file', `${path} cannot be written: ${causeOf(error)}.`);
  }
}
