import type { Warning } from '../estimation/estimate.ts';
import type { ImageHeader } from '../raster/header.ts';

/** Stored headers hold their notes as bare sentences, so these are told by their first words. */
const OPENINGS = Object.entries({
  'series-tilted': /^The stack is sheared /,
  'series-copies': /^Copies of slices /,
  'series-gaps': /^(A slice is|\d+ slices are) missing/,
  'series-uneven': /^The slices are not evenly /,
});

/** What was amiss when the slices of a DICOM series were put together. */
export const seriesWarnings = ({ notes }: Pick<ImageHeader, 'notes'>): Warning[] =>
  notes.flatMap((message) =>
    OPENINGS.filter(([, opening]) => opening.test(message)).map(([code]) => ({ code, message })),
  );
