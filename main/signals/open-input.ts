import type { SignalChoice } from '#shared/contract/signals.ts';
import { HurstError } from '#shared/errors.ts';
import type { Suggestion } from '#shared/estimation/signal/suggest-series.ts';
import { greyFrame, type Frame } from '#shared/raster/frame.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import { openImage, type OpenImage } from '../imaging/open-image.ts';
import { headerOf } from '../imaging/opened-image.ts';
import { recogniseFormat } from '../imaging/recognise-format.ts';
import { isText } from '../tables/decode-text.ts';
import { readTable } from '../tables/read-table.ts';
import { matrixOf } from './matrix.ts';
import { chooseColumn, readSignal } from './read-signal.ts';
import { rolesOf } from './roles.ts';
import { isNarrow, sheetOfFrame, sheetOfTable, type Sheet } from './sheet.ts';

/** What a file can be read as. A matrix of numbers is an image whose columns can be signals too. */
export type Source = { image: OpenImage; sheet?: Sheet } | { image?: OpenImage; sheet: Sheet };

const opened = (header: ImageHeader, frame: Frame): OpenImage => ({
  header,
  frame: () => Promise.resolve(frame),
});

function openText(bytes: Uint8Array, { decimal }: SignalChoice): Source {
  const sheet = sheetOfTable(readTable(bytes, { decimal }));
  if (!sheet.kinds.includes('number')) {
    throw new HurstError(
      'unknown-format',
      `This is text with no ${sheet.rows === 1 ? 'values below its first row' : 'column of numbers'}, ` +
        'so it is neither an image nor a signal.',
    );
  }
  const [width, height] = [sheet.kinds.length, sheet.rows];
  const isWide = height < width && isNarrow(height, width);
  const isPicture = Math.min(width, height) > 8 && !isNarrow(width, height);
  const frame = isWide || isPicture ? matrixOf(sheet) : null;
  if (!frame) return { sheet };
  if (isWide) return { sheet: sheetOfFrame(frame, 'text', sheet.notes) };
  const notes = [...sheet.notes, 'The table is read as an image, with a pixel in each cell.'];
  const header = headerOf({ format: 'text', width: frame.width, height, bitsStored: 64, notes });
  return { sheet, image: opened(header, frame) };
}

/** Text, other than the kind of PGM that is written in digits. */
export function isTextFile(bytes: Uint8Array): boolean {
  if (bytes.length === 0 || !isText(bytes)) return false;
  try {
    recogniseFormat(bytes);
    return false;
  } catch (error) {
    return error instanceof HurstError && error.code === 'unknown-format';
  }
}

export async function openSource(bytes: Uint8Array, choice: SignalChoice): Promise<Source> {
  if (isTextFile(bytes)) return openText(bytes, choice);
  const image = await openImage(bytes);
  const { format, width, height, frames, photometric, notes } = image.header;
  if (format !== 'npy' || frames > 1 || photometric === 'RGB') return { image };
  const narrow = isNarrow(Math.min(width, height), Math.max(width, height));
  if (!narrow && choice.column === undefined) return { image };
  return { sheet: sheetOfFrame(await image.frame(0), 'npy', notes) };
}

/** An image, or a signal as an image one row high. Only a signal has a `suggestion`. */
export type OpenInput = OpenImage & { suggestion?: Suggestion };

export function chooseFrom({ image, sheet }: Source, column?: string): OpenInput {
  if (image && column === undefined) return image;
  if (!sheet) throw new HurstError('invalid-parameter', 'This is an image, so it has no --column.');
  const roles = rolesOf(sheet);
  const { header, values, suggestion } = readSignal(
    sheet,
    roles,
    chooseColumn(sheet, roles, column),
  );
  return { ...opened(header, greyFrame(header, values)), suggestion };
}

export async function openInput(bytes: Uint8Array, choice: SignalChoice = {}): Promise<OpenInput> {
  return chooseFrom(await openSource(bytes, choice), choice.column);
}
