import { readValues, type Frame } from './frame.ts';

export interface FrameStatistics {
  min: number;
  max: number;
  mean: number;
}

/** Over the finite values alone. All three are NaN if the frame has none. */
export function frameStatistics(frame: Frame): FrameStatistics {
  const row = new Float64Array(frame.width);
  let min = Infinity;
  let max = -Infinity;
  let sum = 0;
  let count = 0;
  for (let y = 0; y < frame.height; y++) {
    readValues(frame, y * frame.width, row);
    let rowSum = 0;
    for (let x = 0; x < row.length; x++) {
      const value = row[x];
      if (!Number.isFinite(value)) continue;
      if (value < min) min = value;
      if (value > max) max = value;
      rowSum += value;
      count++;
    }
    sum += rowSum;
  }
  return count === 0 ? { min: NaN, max: NaN, mean: NaN } : { min, max, mean: sum / count };
}
