import type { Estimate } from '../estimation/estimate.ts';
import type { Quantity } from './comparison.ts';

/** As each is named within a sentence. */
export const QUANTITY_NAMES: Record<Quantity, string> = {
  hurst: 'H',
  horizontal: 'horizontal H',
  vertical: 'vertical H',
  'vertical-horizontal': 'vertical − horizontal H',
};

/** Null where the estimate lacks a direction that the quantity needs. */
export function valueOf(estimate: Estimate, quantity: Quantity): number | null {
  if (quantity === 'hurst') return estimate.hurst;
  const along = (angle: number): number | null =>
    estimate.directions.find((direction) => direction.angle === angle)?.hurst ?? null;
  const [horizontal, vertical] = [along(0), along(90)];
  if (quantity === 'horizontal') return horizontal;
  if (quantity === 'vertical') return vertical;
  return horizontal === null || vertical === null ? null : vertical - horizontal;
}
