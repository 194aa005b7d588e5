export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const dot = (a: number[], b: number[]): number => sum(a.map((value, i) => value * b[i]));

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
