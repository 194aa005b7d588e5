import { Random } from '../numerics/random.ts';
import { correlateInTurn } from './hosking.ts';
import { drawSummed, embedNoise } from './increments.ts';
import type { Work } from './work.ts';

export interface Motion {
  /** At least the most by which a covariance of its steps is off: 0 if it is exact. */
  excess: number;
  draw(key: number[], work: Work): Float64Array;
}

/** The recursion takes about half a second at this length. */
const LONGEST_IN_TURN = 2 ** 14;

/** A path from 0 whose steps have the given covariance. A very smooth one does not embed. */
export function motionSampler(
  points: number,
  covariance: (lag: number) => number,
  setUp: Work,
): Motion {
  const tabulate = (table: Float64Array): void => table.set(table.map((_, k) => covariance(k)));
  const noise = embedNoise([points], [tabulate], setUp);
  const embedded: Motion = {
    excess: noise.exact ? 0 : noise.excess,
    draw(key, work) {
      const path = work.allocate(points);
      drawSummed(noise, [points], key, path, work);
      return path;
    },
  };
  if (noise.exact || points > LONGEST_IN_TURN) return embedded;
  const covariances = Float64Array.from({ length: points - 1 }, (_, k) => covariance(k));
  if (!correlateInTurn(covariances, new Float64Array(points - 1))) return embedded;
  return {
    excess: 0,
    draw(key) {
      const path = new Float64Array(points);
      new Random(...key).fillNormal(path.subarray(1));
      correlateInTurn(covariances, path.subarray(1));
      for (let n = 1; n < points; n++) path[n] += path[n - 1];
      return path;
    },
  };
}
