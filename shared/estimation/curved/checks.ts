import { THEOREMS } from '../../curved/existence.ts';
import { HurstError } from '../../errors.ts';
import { SPACE_FACTS } from '../../spaces/curved.ts';
import type { CurvedSpace } from '../../spaces/point-set.ts';
import type { Warning } from '../estimate.ts';
import type { Sample } from './sample.ts';
import type { CurvedFit } from './schema.ts';

const FEWEST_POINTS = 10;
/** Coverage has been measured from about here up. */
const FEW_POINTS = 50;

export function checkCount(count: number, what: string): void {
  if (count >= FEWEST_POINTS) return;
  throw new HurstError(
    'region-too-small',
    `H needs at least ${FEWEST_POINTS} ${what}, and there ${count === 1 ? 'is' : 'are'} ${count}.`,
  );
}

/** Refuses values that say nothing of H. */
export function checkValues({ values }: Sample): void {
  const present = values.filter(Number.isFinite);
  checkCount(present.length, 'points with values');
  if (present.some((value) => value !== present[0])) return;
  throw new HurstError(
    'region-constant',
    `Every value is ${present[0]}, so there is no H to find.`,
  );
}

export function checkFew({ points }: CurvedFit): Warning[] {
  if (points >= FEW_POINTS) return [];
  const message = `With only ${points} points the interval is rough. Use ${FEW_POINTS} or more if you can.`;
  return [{ code: 'few-points', message }];
}

/** The sample kurtosis of n independent normal values is 3, give or take √(24/n). */
export function checkTails(kurtosis: number, count: number): Warning[] {
  if (!(kurtosis > 3 + Math.max(1.5, 8 * Math.sqrt(24 / count)))) return [];
  const message =
    `A few increments are far larger than the rest (kurtosis ${kurtosis.toFixed(1)}, against 3 for ` +
    'a Gaussian field), so H may be off and the interval too narrow. Look for outliers. ' +
    'For a stable field on a grid, use log-variations.';
  return [{ code: 'heavy-tails', message }];
}

/** Half of all estimates of H = ½ lie above it, so only an interval wholly above it is remarked on. */
export function checkRange({ hurst, interval }: CurvedFit, space: CurvedSpace): Warning[] {
  if (hurst <= 0) {
    const message =
      'H is not above 0: neighbouring values are no more alike than distant ones, as in noise.';
    return [{ code: 'out-of-range', message }];
  }
  if (interval[0] <= 0.505 || !THEOREMS[space]) return [];
  const message =
    `No fractional Brownian field on ${SPACE_FACTS[space].phrase} has H above 0.5. Read this H ` +
    'as the smoothness at short distances.';
  return [{ code: 'beyond-range', message }];
}
