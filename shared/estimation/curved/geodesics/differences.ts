import { HurstError } from '../../../errors.ts';
import { sum } from '../../../numerics/regression.ts';
import { girthOf, ringStep, type Rings } from '../../../spaces/rings.ts';
import type { RingGrid } from './find-grid.ts';

export const TAPS = [1, -2, 1];

/** On the circle, the filter's two ends must be no more than half a turn apart. */
export const longestLag = ({ space, width, radii }: Rings): number =>
  Math.floor(space === 'circle' ? width / 4 : (radii.length - 1) / 2);

export function checkLags(rings: Rings, lags: number[]): void {
  const lag = Math.max(...lags);
  if (lag <= longestLag(rings)) return;
  const need =
    rings.space === 'circle'
      ? `${4 * lag} points on the circle, and there are ${rings.width}`
      : `${2 * lag + 1} rings, and there are ${rings.radii.length}`;
  throw new HurstError(
    'region-too-small',
    `Lag ${lag} needs ${need}. Use smaller lags, or the likelihood.`,
  );
}

/**
 * Each ring's share of a mean at one lag. Where geodesics lie closer together than the lag, as near
 * a pole, their increments repeat each other, and the ring counts for that much less.
 */
export function ringWeights(rings: Rings, lag: number): number[] {
  const { space, width, radii } = rings;
  if (space === 'circle') return [1];
  const weights = radii.map((radius, ring) => {
    const apart = (2 * Math.PI * girthOf(space, radius)) / width;
    const fits = ring >= lag && ring + lag < radii.length;
    return fits ? Math.min(1, apart / (lag * ringStep(rings))) : 0;
  });
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

export const countAt = ({ space, width, radii }: Rings, lag: number): number =>
  width * (space === 'circle' ? 1 : radii.length - 2 * lag);

/** For each place round the rings, the weighted mean of a function of its second differences. */
export function meansAround(
  { rings, values }: RingGrid,
  lag: number,
  of: (difference: number, ring: number) => number,
): Float64Array {
  const { space, width } = rings;
  const [reach, { length }] = [space === 'circle' ? lag : lag * width, values];
  const means = new Float64Array(width);
  ringWeights(rings, lag).forEach((weight, ring) => {
    for (let k = 0, n = ring * width; weight > 0 && k < width; k++, n++) {
      const ends = values[(n + length - reach) % length] + values[(n + reach) % length];
      means[k] += weight * of(ends - 2 * values[n], ring);
    }
  });
  return means;
}

export const meanOf = (values: Float64Array): number =>
  values.reduce((total, value) => total + value, 0) / values.length;
