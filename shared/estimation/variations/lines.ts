import { sum } from '../../numerics/regression.ts';
import { noProgress, type Progress } from '../../progress.ts';
import type { Curve } from '../estimate.ts';
import type { Pitch } from '../estimator.ts';
import type { Patch } from '../patch.ts';
import { DIRECTIONS, readProbes, type Reading } from './probes.ts';

/** A mean of fewer squares than this is too far from normal to carry an interval. */
const FEWEST_POSITIONS = 8;

export interface LinePoint extends Reading {
  lag: number;
  scale: number;
  fault: 'no-room' | 'flat' | null;
}

/** The variations in one direction. */
export interface Line {
  angle: number;
  points: LinePoint[];
}

export function readLines(
  patch: Patch,
  pitch: Pitch,
  taps: number[],
  lags: number[],
  progress: Progress = noProgress,
): Line[] {
  // Filtering a plane leaves rounding errors of about this size, which are not roughness.
  const magnitude = Math.max(-patch.min, patch.max) * sum(taps.map(Math.abs));
  const roundingFloor = (4 * Number.EPSILON * magnitude) ** 2;
  const probes = DIRECTIONS.flatMap(({ dx, dy }) =>
    lags.map((lag) => ({ taps, dx: lag * dx, dy: lag * dy })),
  );
  const readings = readProbes(patch, probes, progress);
  return DIRECTIONS.map(({ angle, dx, dy }, index) => ({
    angle,
    points: lags.map((lag, step): LinePoint => {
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

export function curveOf({ angle, points }: Line): Curve {
  const sound = points.filter(({ fault }) => !fault);
  return {
    angle,
    points: sound.map(({ lag, scale, variation, count }) => ({ lag, scale, variation, count })),
  };
}
