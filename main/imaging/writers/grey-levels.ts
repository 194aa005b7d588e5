export const TOP_LEVEL = 65535;

/** 16-bit levels: the values themselves if they fit, or else their range spread over all levels. */
export function greyLevels(values: Float64Array): { levels: Uint16Array; notes: string[] } {
  let min = Infinity;
  let max = -Infinity;
  let missing = 0;
  let areWhole = true;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) {
      missing++;
      continue;
    }
    if (value < min) min = value;
    if (value > max) max = value;
    areWhole &&= Number.isInteger(value);
  }

  const notes = missing > 0 ? [`Values that are not finite (${missing}) are written as 0.`] : [];
  // Storing NaN or an infinity in an integer array gives 0.
  if (areWhole && min >= 0 && max <= TOP_LEVEL) return { levels: new Uint16Array(values), notes };

  const step = max / TOP_LEVEL - min / TOP_LEVEL;
  const levels = new Uint16Array(values.length);
  for (let i = 0; i < values.length; i++) levels[i] = (values[i] - min) / step + 0.5;
  const mapping =
    `The values are scaled and rounded to 16 bits: value = ${min} + ${step} × level. ` +
    'Use .npy or .tif to keep them exactly.';
  return { levels, notes: [mapping, ...notes] };
}
