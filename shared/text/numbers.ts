import type { Interval } from '../estimation/estimate.ts';

const MAX_DECIMALS = 6;

const withMinus = (text: string): string => text.replace(/^-(?=[0.]*$)/, '').replace(/^-/, '−');

export const fixed = (value: number, decimals: number): string =>
  withMinus(value.toFixed(decimals));

/** At most `digits` significant digits, without trailing zeros. */
export function significant(value: number, digits: number): string {
  if (!Number.isFinite(value)) return 'no value';
  const rounded = Number(value.toPrecision(digits));
  const extreme = rounded !== 0 && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e10);
  return withMinus(extreme ? rounded.toExponential() : String(rounded));
}

/** A pixel's value: whole numbers in full, and others to the precision of a 32-bit float. */
export const pixelValue = (value: number): string =>
  significant(value, Number.isInteger(value) ? 10 : 7);

/** Two decimals, or as many more as it takes to tell an estimate from its interval's ends. */
export function decimalsFor(value: number, [low, high]: Interval): number {
  let decimals = 2;
  const distinct = (): number => new Set([low, value, high].map((x) => fixed(x, decimals))).size;
  // An estimate can lie on an end, as a ROC area of 1 does.
  const wanted = new Set([low, value, high]).size;
  while (decimals < MAX_DECIMALS && distinct() < wanted) decimals++;
  return decimals;
}

export const intervalText = ([low, high]: Interval, decimals: number): string =>
  `${fixed(low, decimals)} to ${fixed(high, decimals)}`;

/** As "0.31 (0.29 to 0.33)". */
export function estimateText(value: number, interval: Interval): string {
  const decimals = decimalsFor(value, interval);
  return `${fixed(value, decimals)} (${intervalText(interval, decimals)})`;
}

export const scaleText = (scale: number): string => significant(scale, scale < 100 ? 2 : 4);

export const scalesText = (
  scales: { from: number; to: number; unit: string },
  unit = scales.unit,
): string => `${scaleText(scales.from)} to ${scaleText(scales.to)} ${unit}`;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-GB')} ${noun}${count === 1 ? '' : 's'}`;

/** The largest of 1, 2 or 5 times a power of ten that does not exceed `limit`. */
export function roundBelow(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((factor) => factor * power <= limit) ?? 1);
}

export const sizeText = (size: number[]): string =>
  size.map((side) => side.toLocaleString('en-GB')).join(' × ');
