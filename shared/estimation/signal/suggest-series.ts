import * as z from 'zod';
import { dot, slopeWeights, sum, weightedMean } from '../../numerics/regression.ts';
import { seriesSchema, type Series } from '../../raster/header.ts';

export const suggestionSchema = z.object({ series: seriesSchema, sure: z.boolean() });
export type Suggestion = z.infer<typeof suggestionSchema>;

/** Below 4, a rough path's own jitter hides its growth. Beyond 64 lie trends that no fit sees. */
const BLOCKS = [4, 8, 16, 32, 64];
const SHORT_BLOCKS = [1, 2, 4, 8];
const SHORT_POINTS = 128;
/** An exponent nearer 0 than this is 1/f noise, which is as much the one as the other. */
const BORDER = 0.1;
const HURSTS = Array.from({ length: 49 }, (_, i) => (i + 1) / 50);

/** The mean square difference between the means of neighbouring blocks (Allan 1966). */
function allanVariance(sums: Float64Array, block: number): number {
  let total = 0;
  for (let n = 2 * block; n < sums.length; n++) {
    total += (sums[n] - 2 * sums[n - block] + sums[n - 2 * block]) ** 2;
  }
  return total / (sums.length - 2 * block) / block ** 2;
}

/** What that is expected to be, up to a factor, for each reading of the values. */
const EXPECTED: Record<Series, (block: number, hurst: number) => number> = {
  increments: (block, hurst) => block ** (2 * hurst - 2),
  path(block, hurst) {
    let total = 0;
    for (let k = 1 - block; k < block; k++) {
      total += (block - Math.abs(k)) * ((block + k) ** (2 * hurst) - Math.abs(k) ** (2 * hurst));
    }
    return total / block ** 2;
  },
};

/** The reading whose curve, at its best H, lies nearer the one that was measured. */
function nearerSeries(sums: Float64Array, blocks: number[]): Series {
  const logs = blocks.map((block) => Math.log(allanVariance(sums, block)));
  const precisions = blocks.map((block) => 1 / block);
  const misfitAt = (series: Series, hurst: number): number => {
    const gaps = blocks.map((block, i) => logs[i] - Math.log(EXPECTED[series](block, hurst)));
    const level = weightedMean(gaps, precisions);
    return dot(
      gaps.map((gap) => (gap - level) ** 2),
      precisions,
    );
  };
  const misfit = (series: Series): number =>
    Math.min(...HURSTS.map((hurst) => misfitAt(series, hurst)));
  return misfit('increments') < misfit('path') ? 'increments' : 'path';
}

/**
 * Means over m values differ by about m^H along a path, and by m^(H − 1) along its increments, so
 * the sign of that exponent tells the two apart. Where it is near 0, the whole curve
 * decides, and the answer is not sure. Gaps are passed over.
 */
export function suggestSeries(signal: Float64Array): Suggestion {
  const values = signal.filter(Number.isFinite);
  const sums = new Float64Array(values.length + 1);
  for (let n = 0; n < values.length; n++) sums[n + 1] = sums[n] + (values[n] - values[0]);
  const blocks = (values.length < SHORT_POINTS ? SHORT_BLOCKS : BLOCKS).filter(
    (block) => 8 * block <= values.length,
  );
  if (blocks.length < 2) return { series: 'path', sure: false };

  const precisions = blocks.map((block) => 1 / block);
  const weights = slopeWeights(blocks.map(Math.log), precisions);
  const logs = blocks.map((block) => Math.log(allanVariance(sums, block)));
  const exponent = dot(weights, logs) / 2;
  // The logarithm of a mean of N/m squares has a variance of about 2m/N.
  const variances = blocks.map((block, i) => (weights[i] ** 2 * 2 * block) / values.length);
  const standardError = Math.sqrt(sum(variances)) / 2;
  if (Math.abs(exponent) > BORDER + 2 * standardError) {
    return { series: exponent < 0 ? 'increments' : 'path', sure: true };
  }
  return { series: nearerSeries(sums, [...new Set([1, 2, ...blocks])]), sure: false };
}
