import { greyFrame, type Frame } from '#shared/raster/frame.ts';
import { shownIndex, stepOf, type FieldData } from '../field-data.ts';

/** A plane field, or one slice of a volume. */
export interface Section {
  frame: Frame;
  /** Its points in the whole grid, of which `frame` may hold fewer. */
  width: number;
  height: number;
  step: number;
  names: [across: string, down: string];
}

/** The slice at point `index` of the axis `normal`. A plane field is its own slice along z. */
export function sectionOf(field: FieldData, normal = 2, index = 0): Section {
  const { size, grid, values } = field;
  const [across, down] = [0, 1, 2].filter((axis) => axis !== normal);
  const [width, height] = [size[across], size[down]];
  const strides = [1, size[0], size[0] * size[1]];
  const start = strides[normal] * shownIndex(index, grid[normal] ?? 1, size[normal] ?? 1);
  const samples =
    normal === 2
      ? values.subarray(start, start + width * height)
      : new Float32Array(width * height);
  for (let y = 0; normal !== 2 && y < height; y++) {
    const row = start + y * strides[down];
    for (let x = 0; x < width; x++) samples[y * width + x] = values[row + x * strides[across]];
  }
  return {
    frame: greyFrame({ width, height }, samples),
    width: grid[across],
    height: grid[down],
    step: stepOf(field),
    names: ['xyz'[across], 'xyz'[down]],
  };
}

export function rowOf({ frame, height }: Section, y: number): Float32Array {
  const start = frame.width * shownIndex(y, height, frame.height);
  return frame.samples.subarray(start, start + frame.width) as Float32Array;
}

export function columnOf({ frame, width }: Section, x: number): Float32Array {
  const start = shownIndex(x, width, frame.width);
  return Float32Array.from(
    { length: frame.height },
    (_, y) => frame.samples[start + y * frame.width],
  );
}

export const valueAt = (section: Section, x: number, y: number): number =>
  rowOf(section, y)[shownIndex(x, section.width, section.frame.width)];
