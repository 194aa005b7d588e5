import type { Interval } from '#shared/estimation/estimate.ts';
import { decimalsFor, fixed, intervalText } from '#shared/text/numbers.ts';
import type { Row } from './contents.ts';

export const DECIMALS = 3;
export const NO_ANSWER = 'No confident H';

export const pText = (p: number): string =>
  (p < 0.001 ? 'p < 0.001' : `p = ${fixed(p, 3)}`).replaceAll(' ', '\u00a0');

/** A group's figures are known better than one image's, so they get more decimals. */
export const decimalsOf = (value: number, interval: Interval): number =>
  Math.max(DECIMALS, decimalsFor(value, interval));

/** As "0.310 (0.290 to 0.330)", with any `label` before the interval. */
export function measuredText(value: number, interval: Interval | null, label = ''): string {
  if (!interval) return fixed(value, DECIMALS);
  const decimals = decimalsOf(value, interval);
  return `${fixed(value, decimals)} (${label}${intervalText(interval, decimals)})`;
}

export const inFull = (value: number, interval: Interval | null): string =>
  measuredText(value, interval, '95% interval ');

export const hurstText = ({ hurst, interval }: Pick<Row, 'hurst' | 'interval'>): string =>
  hurst === null ? NO_ANSWER : measuredText(hurst, interval);

export const rowName = ({ file, regionName }: Row): string =>
  regionName ? `${file}, ${regionName}` : file;
