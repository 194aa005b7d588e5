import type { Estimate } from '#shared/estimation/estimate.ts';
import type { Fact } from '../text/facts.ts';
import { counted, decimalsFor, fixed, significant } from '../text/numbers.ts';

export function estimateFacts({
  hurst,
  interval,
  dimension,
  pixels,
  anisotropy,
}: Estimate): Fact[] {
  const facts: Fact[] = [
    ['Fractal dimension', fixed(dimension, decimalsFor(hurst, interval))],
    ['Measured on', counted(pixels, 'pixel')],
  ];
  if (!anisotropy) return facts;
  const { pValue } = anisotropy;
  return [
    ...facts,
    ['Test of isotropy', pValue < 0.001 ? 'p < 0.001' : `p = ${significant(pValue, 2)}`],
  ];
}
