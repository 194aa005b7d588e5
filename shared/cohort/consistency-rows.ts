import type { CohortRow } from '../contract/cohorts.ts';
import type { Warning } from '../estimation/estimate.ts';

const rowsText = (count: number): string => (count === 1 ? 'One row' : `${count} rows`);

/**
 * Marks the rows whose pixels count under another name too. Files that differ only in their headers
 * or format are separate images, but give themselves away by an estimate that is equal to the bit.
 */
export function flagCopies(rows: CohortRow[]): Warning[] {
  const code = 'same-image';
  const counted = rows.filter(({ imageId, excluded }) => imageId !== null && !excluded);
  const measured = counted.filter(({ hurst }) => hurst !== null);
  const alike = [
    ...Map.groupBy(counted, ({ imageId }) => imageId).values(),
    ...Map.groupBy(measured, ({ hurst, interval }) => `${hurst} ${interval}`).values(),
  ];
  const originals = new Map<CohortRow, CohortRow>();
  for (const [first, ...others] of alike) {
    const copies = others.filter(
      ({ file, imageId }) => file !== first.file || imageId !== first.imageId,
    );
    for (const copy of copies) originals.set(copy, first);
    if (copies.length > 0) originals.set(first, copies[0]);
  }
  for (const [row, { file }] of originals) {
    const message = `This has the same pixels as ${file}. Exclude one, or they count twice.`;
    row.warnings.push({ code, message });
  }
  const message =
    `${originals.size} rows share their pixels with a row of another file, and are marked. ` +
    'Exclude the copies, or they count twice.';
  return originals.size > 0 ? [{ code, message }] : [];
}

export function missedScales(rows: CohortRow[]): Warning[] {
  const code = 'scales-missed';
  const { length } = rows.filter(
    (row) => !row.excluded && row.warnings.some((one) => one.code === code),
  );
  const message =
    `${rowsText(length)} had pixels that cannot come near the scales in mm, so H is measured ` +
    'over other lengths there. Choose scales that the coarsest detector can reach.';
  return length > 0 ? [{ code, message }] : [];
}
