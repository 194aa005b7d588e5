import type { SignalChoice } from '#shared/contract/signals.ts';
import { HurstError } from '#shared/errors.ts';
import { readInput, type InputFile } from '../../files/input-file.ts';
import { sha256 } from '../../files/sha256.ts';
import { openInput, type OpenInput } from '../../signals/open-input.ts';
import { openSeries } from './open-series.ts';

/** One file of any kind, or the slices of a DICOM volume in any order. */
export async function openFiles(
  files: InputFile[],
  choice: SignalChoice = {},
): Promise<OpenInput & { sha256: string }> {
  if (files.length === 0) throw new HurstError('invalid-call', 'There is no file to open.');
  if (files.length > 1) return openSeries(files);
  const bytes = await readInput(files[0]);
  return { ...(await openInput(bytes, choice)), sha256: sha256(bytes) };
}
