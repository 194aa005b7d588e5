import type { MapValues } from './local-hurst.ts';

export interface MapStatistics {
  /** How many pixels have a value. The rest of this is over them. */
  defined: number;
  mean: number;
  deviation: number;
  min: number;
  max: number;
  /** How many lie outside (0, 1). */
  outside: number;
}

export function mapStatistics(values: MapValues): MapStatistics {
  let defined = 0;
  let outside = 0;
  let total = 0;
  let squares = 0;
  let min = Infinity;
  let max = -Infinity;
  for (let n = 0; n < values.length; n++) {
    const value = values[n];
    if (Number.isNaN(value)) continue;
    defined++;
    total += value;
    squares += value * value;
    if (value < min) min = value;
    if (value > max) max = value;
    if (value <= 0 || value >= 1) outside++;
  }
  const mean = total / defined;
  const deviation = Math.sqrt(Math.max(squares / defined - mean * mean, 0));
  return { defined, mean, deviation, min, max, outside };
}
