// On the sphere each wall of Chentsov's field crosses every meridian, so all sectors share its jump,
// and their spread misses most of the error. Where it crosses differs from ring to ring, though, so
// waves over the rings do show it, in a proportion that follows from the walls' geometry.
import { LRUCache } from 'lru-cache';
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

interface WallWave {
  profile: number[];
  phases: number[][];
  /** The variance that walls give to each phase, on the scale of `second`. */
  stirred: number;
}

/** The integrals over the walls of the square and the cube of their pull, and the waves they stir. */
interface Geometry {
  cut: number;
  second: number;
  third: number;
  waves: WallWave[];
}

const known = new LRUCache<string, Geometry>({ max: 16 });

function geometryOf(rings: Rings, lags: number[], slopes: number[]): Geometry {
  const key = JSON.stringify([rings, lags, slopes]);
  const found = known.get(key);
  if (found) return found;
  const [walls, angles, effects] = [
    wallsOver(rings),
    anglesOf(rings),
    effectsOn(rings, lags, slopes),
  ];
  const level = angles.map(() => 1);
  const [first, second, third] = [1, 2, 3].map((power) => momentOver(walls, power, effects, level));
  const whole = sum(effects.map(Math.abs));
  let passed = 0;
  const shares = effects.map(Math.abs).map((effect) => ((passed += effect) - effect / 2) / whole);

  const { halves, turns } = TURNS[rings.space === 'sphere' ? 'sphere' : 'disc'];
  const waves = turns.map((turn, wave) => {
    const profile = shares.map((share) => Math.cos(Math.PI * halves[wave] * share));
    const phases = (turn === 0 ? [Math.cos] : [Math.cos, Math.sin]).map((of) =>
      angles.map((angle) => of(turn * angle)),
    );
    const byRing = effects.map((effect, ring) => effect * profile[ring]);
    // Walls lie at any angle, so both phases are stirred alike.
    const stirred =
      sum(phases.map((around) => momentOver(walls, 2, byRing, around))) / phases.length;
    return { profile, phases, stirred };
  });
  const geometry = { cut: second / first / sum(effects), second, third, waves };
  known.set(key, geometry);
  return geometry;
}

/** The share of the steps that one wall cuts, for walls all alike that would give the same error. */
export const cutOf = (rings: Rings, lags: number[], slopes: number[]): number =>
  rings.space === 'circle' ? 2 / rings.width : geometryOf(rings, lags, slopes).cut;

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
  const { second, third, waves } = geometryOf(grid.rings, lags, slopes);
  const variances = waves.flatMap(({ profile, phases, stirred }) => {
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
