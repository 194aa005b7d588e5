import type { SignalChoice, TablePreview } from '#shared/contract/signals.ts';
import { HurstError } from '#shared/errors.ts';
import { readInput, type InputFile } from '../../files/input-file.ts';
import { openSource } from '../../signals/open-input.ts';
import { previewSheet } from '../../signals/preview.ts';

async function previewTable(input: SignalChoice & { file: InputFile }): Promise<TablePreview> {
  const { image, sheet } = await openSource(await readInput(input.file), input);
  if (sheet) return previewSheet(sheet, image?.header);
  throw new HurstError('invalid-call', 'This is an image, so it has no columns to choose from.');
}

export const signalTasks = { previewTable };
