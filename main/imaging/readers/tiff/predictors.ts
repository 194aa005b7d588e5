import type { Page } from './page.ts';

export const HORIZONTAL = 2;
export const FLOATING_POINT = 3;

/** Undoes the page's predictor, in place, on whole rows of a block in the file's byte order. */
export function undoPredictor(block: Uint8Array, page: Page): void {
  if (page.predictor !== HORIZONTAL && page.predictor !== FLOATING_POINT) return;
  const undoRow = page.predictor === HORIZONTAL ? addSamples : addAndGatherBytes;
  for (let start = 0; start < block.length; start += page.rowBytes) {
    undoRow(block.subarray(start, start + page.rowBytes), page);
  }
}

/** TIFF 6.0, section 14. Adding byte by byte with a carry serves every width and byte order. */
function addSamples(row: Uint8Array, { bits, blockSamples, littleEndian }: Page): void {
  const size = bits / 8;
  const pixelBytes = size * blockSamples;
  for (let sample = pixelBytes; sample < row.length; sample += size) {
    for (let b = 0, sum = 0; b < size; b++) {
      const i = sample + (littleEndian ? b : size - 1 - b);
      sum = (sum >> 8) + row[i] + row[i - pixelBytes];
      row[i] = sum;
    }
  }
}

/** A row holds the top byte of every sample, then the next byte, and so on, all as differences. */
function addAndGatherBytes(row: Uint8Array, { bits, blockSamples, littleEndian }: Page): void {
  const size = bits / 8;
  const count = row.length / size;
  const planes = new Uint8Array(row);
  for (let i = blockSamples; i < planes.length; i++) planes[i] += planes[i - blockSamples];
  for (let b = 0; b < size; b++) {
    const place = littleEndian ? size - 1 - b : b;
    for (let i = 0; i < count; i++) row[i * size + place] = planes[b * count + i];
  }
}
