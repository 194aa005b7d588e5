import { sum } from '../../numerics/regression.ts';
import type { Pitch } from '../estimator.ts';
import type { Estimate } from '../estimate.ts';
import { FEWEST_CYCLES } from './periodogram/cells.ts';
import type { Periodogram } from './periodogram/periodogram.ts';

/** The indices of cells of about one frequency. */
export type Ring = number[];

/** Rings from the lowest frequency up, each `ratio` times as wide as it starts and `least` in count. */
export function ringsOf(
  { radii }: Periodogram,
  counts: Float64Array,
  ratio: number,
  least: number,
): Ring[] {
  const cells = [...radii.keys()].filter((n) => counts[n] > 0).sort((a, b) => radii[a] - radii[b]);
  const rings: Ring[] = [];
  let held = Infinity;
  let [start, latest] = [0, 0];
  for (const cell of cells) {
    // Cells of equal frequency stay together, so that a ring favours neither axis.
    if (held >= least && radii[cell] > Math.max(ratio * start, latest * (1 + 1e-9))) {
      rings.push([]);
      [held, start] = [0, radii[cell]];
    }
    rings[rings.length - 1].push(cell);
    held += counts[cell];
    latest = radii[cell];
  }
  if (held < least && rings.length > 1) rings.push(rings.splice(-2).flat());
  return rings;
}

export const ringCount = (ring: Ring, counts: Float64Array): number =>
  ring.reduce((total, n) => total + counts[n], 0);

export const ringMean = (ring: Ring, counts: Float64Array, at: (n: number) => number): number =>
  ring.reduce((total, n) => total + counts[n] * at(n), 0) / ringCount(ring, counts);

/** In cycles per unit of the pitch. */
export const frequencyOf = ({ radii, pixelSize }: Periodogram, cell: number): number =>
  radii[cell] / (2 * Math.PI * pixelSize);

/** The wavelengths that the cells with a count span. */
export function scalesOf(
  periodogram: Periodogram,
  counts: Float64Array,
  { unit }: Pitch,
): Estimate['scales'] {
  const waves = [...counts.keys()]
    .filter((n) => counts[n] > 0)
    .map((n) => 1 / frequencyOf(periodogram, n));
  return { from: Math.min(...waves), to: Math.max(...waves), unit };
}

const CHART_RATIO = 1.08;

/**
 * The region's own spectral density, with the filter's gain undone, in squared values times the
 * unit's length or area. A ring is fitted if most of it has a count in `used`.
 */
export function chartPoints(
  periodogram: Periodogram,
  used: Float64Array,
  fitted: Float64Array,
  noise?: Float64Array,
): NonNullable<Estimate['spectrum']>['points'] {
  const { counts, cycles, gains, power, deviation, pixelSize, axes } = periodogram;
  const shown = counts.map((count, n) => (cycles[n] >= FEWEST_CYCLES ? count : 0));
  // A result must survive JSON, so values too large to square are drawn at the largest number.
  const inUnit = (level: number): number =>
    Math.min(level * deviation * deviation * pixelSize ** axes, Number.MAX_VALUE);
  return ringsOf(periodogram, shown, CHART_RATIO, 0).map((whole) => {
    const isFitted = sum(whole.map((n) => used[n] - counts[n] / 2)) > 0;
    const ring = isFitted ? whole.filter((n) => used[n] > 0) : whole;
    const level = (values: Float64Array): number =>
      inUnit(ringMean(ring, counts, (n) => values[n] / gains[n]));
    return {
      frequency: ringMean(ring, counts, (n) => frequencyOf(periodogram, n)),
      measured: level(power),
      fitted: isFitted ? level(fitted) : null,
      ...(noise && isFitted && { noise: level(noise) }),
    };
  });
}
