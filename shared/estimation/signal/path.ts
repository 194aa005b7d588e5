import { HurstError } from '../../errors.ts';
import { greyFrame, readValues, type Frame } from '../../raster/frame.ts';
import type { Series } from '../../raster/header.ts';
import type { Shape } from '../../regions/shape.ts';
import { rasterise } from '../../regions/spans.ts';

/** With fewer, the 95% interval covers most of (0, 1). */
export const FEWEST_POINTS = 32;
/** Closing up a gap joins two values that were no neighbours, which pulls H towards ½. */
const MOST_MISSING_INCREMENTS = 0.1;

/** A part of a signal. `values` are as the file gives them, with NaN for what is left out. */
export interface Stretch {
  start: number;
  values: Float64Array;
  points: number;
}

export function cutStretch(frame: Frame, shape: Shape | null): Stretch {
  const whole: Shape = { kind: 'rectangle', x: 0, y: 0, width: frame.width, height: 1 };
  const { box, rows } = rasterise(shape ?? whole, frame);
  const [spans = []] = rows;
  const values = new Float64Array(box.width).fill(NaN);
  for (let i = 0; i < spans.length; i += 2) {
    readValues(frame, box.x + spans[i], values.subarray(spans[i], spans[i + 1]));
  }
  let points = 0;
  for (let n = 0; n < values.length; n++) if (Number.isFinite(values[n])) points++;
  if (points < FEWEST_POINTS) {
    const [what, remedy] =
      box.width < frame.width ? ['stretch', 'Select a longer one'] : ['signal', 'Record more'];
    throw new HurstError(
      'region-too-small',
      `The ${what} has too few points: ${points}, where H needs at least ${FEWEST_POINTS}. ` +
        `${remedy}: 1,000 points give H to about ±0.07.`,
    );
  }
  const first = values.find(Number.isFinite);
  if (values.every((value) => value === first || !Number.isFinite(value))) {
    const message = `The signal is constant here: every value is ${first}. Check the column.`;
    throw new HurstError('region-constant', message);
  }
  return { start: box.x, values, points };
}

/** The running sum from 0, less the mean, which would otherwise add a slope of any size. */
function sumIncrements({ values, points }: Stretch): Float64Array {
  const span = values.findLastIndex(Number.isFinite) - values.findIndex(Number.isFinite) + 1;
  if (span - points > MOST_MISSING_INCREMENTS * span) {
    throw new HurstError(
      'region-empty',
      `${span - points} of ${span} increments are gaps, which is over a tenth, so they cannot be ` +
        'summed to a path. Choose a stretch with fewer gaps.',
    );
  }
  const steps = points === values.length ? values : values.filter(Number.isFinite);
  let total = 0;
  for (let n = 0; n < points; n++) total += steps[n];
  const path = new Float64Array(points + 1);
  for (let n = 0; n < points; n++) path[n + 1] = path[n] + (steps[n] - total / points);
  return path;
}

/** The stretch as every estimator takes it. */
export function pathOf(stretch: Stretch, series: Series): Frame {
  const values = series === 'path' ? stretch.values : sumIncrements(stretch);
  return greyFrame({ width: values.length, height: 1 }, values);
}
