import { randomUUID } from 'node:crypto';
import { rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { HurstError } from '#shared/errors.ts';
import { causeOf } from './system-errors.ts';

/** Writes beside the target and then renames, so that a failure leaves an older file untouched. */
export async function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  const draft = join(dirname(path), `.${randomUUID()}.part`);
  try {
    await writeFile(draft, bytes);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new HurstError('unwritable-file', `${path} cannot be written: ${causeOf(error)}.`);
  }
}
