import { HurstError } from '../../errors.ts';
import { sum } from '../../numerics/regression.ts';
import type { ImageFacts } from '../estimate-region.ts';
import { modelHurst } from '../variations/covariance.ts';
import type { Line } from '../variations/lines.ts';
import type { Reading } from '../variations/probes.ts';
import { hurstsOf, NORMAL_975, type Uncertainty } from '../variations/slopes.ts';
import { volumeCovariance } from './covariance.ts';
import type { AxisReading, Triple, VolumeReadings } from './read-axes.ts';

export const AXIS_NAMES = ['x', 'y', 'z'] as const;
/** z is no direction of the picture, so it has no angle. */
const ANGLES = [0, 90, NaN];
/** A mean of fewer squares than this is too far from normal to carry an interval. */
const FEWEST_POSITIONS = 8;

export type AxisLine = Line<Reading & AxisReading>;

/** Lengths are in mm only if the file gives all three. Otherwise a voxel is taken for a cube. */
export function voxelOf(facts: ImageFacts): { pitch: Triple; unit: 'mm' | 'px' } {
  const { pixelSpacingMm: pixel, sliceSpacingMm: slice } = facts;
  if (!pixel || !slice) return { pitch: [1, 1, 1], unit: 'px' };
  return { pitch: [pixel[1], pixel[0], slice], unit: 'mm' };
}

export function linesOf(volume: VolumeReadings, taps: number[], pitch: Triple): AxisLine[] {
  const roundingFloor = (4 * Number.EPSILON * volume.magnitude * sum(taps.map(Math.abs))) ** 2;
  return volume.readings.map((readings, axis) => ({
    angle: ANGLES[axis],
    points: readings.map((reading) => {
      const { lag, count, variation } = reading;
      const flat = variation > roundingFloor ? null : 'flat';
      return {
        ...reading,
        taps,
        dx: axis === 0 ? lag : 0,
        dy: axis === 1 ? lag : 0,
        scale: lag * pitch[axis],
        fault: count < FEWEST_POSITIONS ? 'no-room' : flat,
      };
    }),
  }));
}

/** A 3D estimate that left out an axis would not be one, so any fault is refused. */
export function checkLines(lines: AxisLine[], box: Triple): void {
  for (const [axis, { points }] of lines.entries()) {
    const point = points.findLast(({ fault }) => fault);
    if (!point) continue;
    const name = AXIS_NAMES[axis];
    if (point.fault === 'flat') {
      const cause = axis === 2 ? 'the frames are copies, or interpolated' : 'it is a ramp';
      const message = `The region has no roughness along ${name}, as when ${cause}.`;
      throw new HurstError('region-constant', message);
    }
    const needed = (point.taps.length - 1) * point.lag + 1;
    throw new HurstError(
      'region-too-small',
      `A lag of ${point.lag} needs ${needed} ${axis === 2 ? 'frames' : 'pixels'} with values ` +
        `along ${name}, and the region spans ${box[axis]}. Use smaller lags.`,
    );
  }
}

export function uncertaintyOf(lines: AxisLine[], box: Triple, pitch: Triple): Uncertainty {
  const readings = lines.flatMap(({ points }) => points);
  const [{ taps }] = readings;
  // The powers are tabulated for exponents up to 2.
  const hurst = modelHurst(Math.min(sum(hurstsOf(lines)) / lines.length, 1.99), taps);
  return { covariance: volumeCovariance(readings, taps, box, pitch, hurst), quantile: NORMAL_975 };
}
