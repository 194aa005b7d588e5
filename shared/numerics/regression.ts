export function sum(values: number[]): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function dot(a: number[], b: number[]): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export const weightedMean = (values: number[], precisions: number[]): number =>
  dot(values, precisions) / sum(precisions);

/** The weights w for which Σ wᵢyᵢ is the weighted least-squares slope of y on x. */
export function slopeWeights(x: number[], precisions: number[]): number[] {
  const centre = weightedMean(x, precisions);
  const leverage = x.map((value, i) => (value - centre) * precisions[i]);
  const spread = dot(leverage, x);
  return leverage.map((value) => value / spread);
}

/** The standard deviation of Σ wᵢyᵢ, given the covariance matrix of y. */
export function deviationOf(weights: number[], covariance: number[][]): number {
  const products = covariance.map((row) => dot(row, weights));
  return Math.sqrt(Math.max(dot(weights, products), 0));
}
