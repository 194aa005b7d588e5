import { HurstError } from '../../errors.ts';
import { sum } from '../../numerics/regression.ts';
import type { Curve, Warning } from '../estimate.ts';
import type { Pitch } from '../estimator.ts';
import type { Patch } from '../patch.ts';
import { directionsOf, type Direction, type Probe, type Reading } from './probes.ts';

/** A mean of fewer squares than this is too far from normal to carry an interval. */
const FEWEST_POSITIONS = 8;

export type LinePoint<R = Reading> = R & {
  lag: number;
  scale: number;
  fault: 'no-room' | 'flat' | null;
};

/** The variations in one direction. */
export interface Line<R = Reading> {
  angle: number;
  points: LinePoint<R>[];
}

/** Filtering a plane leaves rounding errors of about this size, which are not roughness. */
export const roundingError = ({ min, max }: Patch, taps: number[]): number =>
  4 * Number.EPSILON * Math.max(-min, max) * sum(taps.map(Math.abs));

export function readLines<R extends Reading>(
  patch: Patch,
  pitch: Pitch,
  taps: number[],
  lags: number[],
  read: (probes: Probe[]) => R[],
  directions: readonly Direction[] = directionsOf(patch),
): Line<R>[] {
  const roundingFloor = roundingError(patch, taps) ** 2;
  const readings = read(
    directions.flatMap(({ dx, dy }) => lags.map((lag) => ({ taps, dx: lag * dx, dy: lag * dy }))),
  );
  return directions.map(({ angle, dx, dy }, index) => ({
    angle,
    points: lags.map((lag, step): LinePoint<R> => {
      const reading = readings[index * lags.length + step];
      const flat = reading.variation > roundingFloor ? null : 'flat';
      return {
        ...reading,
        lag,
        scale: lag * Math.hypot(dx * pitch.x, dy * pitch.y),
        fault: reading.count < FEWEST_POSITIONS ? 'no-room' : flat,
      };
    }),
  }));
}

export const isSound = ({ points }: Line): boolean => points.every(({ fault }) => !fault);

/** The lines, with only their first `count` lags. */
export const shortened = <R>(lines: Line<R>[], count: number): Line<R>[] =>
  lines.map(({ angle, points }) => ({ angle, points: points.slice(0, count) }));

/** Keeps the directions that can be measured at every lag, and explains the others. */
export function usableLines<R extends Reading>(
  all: Line<R>[],
  lags: number[],
): { lines: Line<R>[]; warnings: Warning[] } {
  const faultOf = ({ points }: Line): string | null =>
    points.findLast(({ lag, fault }) => fault && lags.includes(lag))?.fault ?? null;
  const lines = all.filter((line) => !faultOf(line));
  if (lines.length === 0 && all.some((line) => faultOf(line) === 'flat')) {
    throw new HurstError(
      'region-constant',
      'The region has no roughness at these lags: it is constant once filtered, as a ramp is. ' +
        'Choose a region with texture.',
    );
  }
  if (lines.length === 0) {
    throw new HurstError(
      'region-too-small',
      `The region is too small for a lag of ${lags.at(-1)}. Enlarge it, or use smaller lags.`,
    );
  }
  const reasons = {
    flat: 'the region does not vary that way. Check that it holds real texture',
    'no-room': 'the region is too narrow that way. Widen it, or use smaller lags',
  };
  const warnings = Object.entries(reasons).flatMap(([fault, reason]) => {
    const angles = all.filter((line) => faultOf(line) === fault).map(({ angle }) => `${angle}°`);
    const message = `H leaves out ${angles.join(', ')}: ${reason}.`;
    return angles.length > 0 ? [{ code: 'direction-missing', message }] : [];
  });
  return { lines, warnings };
}

export function curveOf({ angle, points }: Line): Curve {
  const sound = points.filter(({ fault }) => !fault);
  return {
    angle,
    points: sound.map(({ lag, scale, variation, count }) => ({ lag, scale, variation, count })),
  };
}
