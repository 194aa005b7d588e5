export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const mean = (values: number[]): number => sum(values) / values.length;

export const dot = (a: number[], b: number[]): number => sum(a.map((value, i) => value * b[i]));

/** The weights w for which Σ wᵢyᵢ is the least-squares slope of y on x. */
export function slopeWeights(x: number[]): number[] {
  const centre = mean(x);
  const centred = x.map((value) => value - centre);
  const spread = dot(centred, centred);
  return centred.map((value) => value / spread);
}

/** The standard deviation of Σ wᵢyᵢ, given the covariance matrix of y. */
export function deviationOf(weights: number[], covariance: number[][]): number {
  const products = covariance.map((row) => dot(row, weights));
  return Math.sqrt(Math.max(dot(weights, products), 0));
}
