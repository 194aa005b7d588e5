// On the sphere each wall of Chentsov's field crosses every meridian, so all sectors share its jump,
// and their spread misses most of the error. Where it crosses differs from ring to ring, though, so
// waves over the rings do show it, in a proportion that follows from the walls' geometry.
import { dot, sum } from '../../../numerics/regression.ts';
import type { Rings } from '../../../spaces/rings.ts';
import { student975 } from '../../variations/blocks.ts';
import { meanOf, meansAround, ringWeights } from './differences.ts';
import type { RingGrid } from './find-grid.ts';
import { anglesOf, momentOver, wallsOver } from './walls.ts';

/** For the waves that walls stir most: half turns from ring to ring, and turns round the rings. */
const TURNS = {
  // Opposite increments are equal in size, so the two add to an even number.
  sphere: { halves: [2, 1, 2, 3], turns: [0, 1, 2, 1] },
  disc: { halves: [1, 0, 1, 0], turns: [0, 1, 1, 2] },
};
/** How hard a large jump pulls on the logarithms. It is set to even the misses on exact fields. */
const JUMP = 1.2;

/** A wall's pull on the estimate at each ring. It enters more differences the longer the lag. */
function effectsOn(rings: Rings, lags: number[], slopes: number[]): number[] {
  const weights = lags.map((lag) => ringWeights(rings, lag));
  return rings.radii.map((_, ring) =>
    sum(lags.map((lag, index) => lag * slopes[index] * weights[index][ring])),
  );
}

/**
 * The error of Σ slopes·means, where a second difference adds `pullOf` it to its lag's mean, and the
 * steps from that estimate to the ends of its interval.
 */
export function errorAcrossWalls(
  grid: RingGrid,
  lags: number[],
  slopes: number[],
  pullOf: (step: number, index: number) => number,
): { standardError: number; steps: number[] } {
  const { rings } = grid;
  const [walls, angles, effects] = [
    wallsOver(rings),
    anglesOf(rings),
    effectsOn(rings, lags, slopes),
  ];
  const level = angles.map(() => 1);
  const [second, third] = [2, 3].map((power) => momentOver(walls, power, effects, level));
  const whole = sum(effects.map(Math.abs));
  let passed = 0;
  const shares = effects.map(Math.abs).map((effect) => ((passed += effect) - effect / 2) / whole);

  const { halves, turns } = TURNS[rings.space === 'sphere' ? 'sphere' : 'disc'];
  const variances = turns.flatMap((turn, wave) => {
    const profile = shares.map((share) => Math.cos(Math.PI * halves[wave] * share));
    const phases = (turn === 0 ? [Math.cos] : [Math.cos, Math.sin]).map((of) =>
      angles.map((angle) => of(turn * angle)),
    );
    const byRing = effects.map((effect, ring) => effect * profile[ring]);
    // Walls lie at any angle, so both phases are stirred alike.
    const stirred =
      sum(phases.map((around) => momentOver(walls, 2, byRing, around))) / phases.length;
    const means = lags.map((lag, index) =>
      meansAround(grid, lag, (step, ring) => profile[ring] * pullOf(step, index)),
    );
    return phases.map((around) => {
      const sizes = means.map((mean) => meanOf(mean.map((value, k) => value * around[k])));
      return (dot(slopes, sizes) ** 2 * second) / stirred;
    });
  });

  // Large jumps are few, and a field that lacks them shows both a low H and a small error. So, as in
  // the score interval for a Poisson count, the variance is taken to rise with the H that is tested.
  const standardError = Math.sqrt(sum(variances) / variances.length);
  const quantile = student975(variances.length);
  const shift = (quantile ** 2 * JUMP * third) / (2 * second);
  const reach = Math.hypot(quantile * standardError, shift);
  return { standardError, steps: [shift - reach, shift + reach] };
}
