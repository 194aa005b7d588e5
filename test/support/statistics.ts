export const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;

export function deviation(values) {
  const centre = mean(values);
  const squares = values.map((value) => (value - centre) ** 2);
  return Math.sqrt((mean(squares) * values.length) / (values.length - 1));
}

/** How many of its own standard errors the mean of independent draws lies from `expected`. */
export const scoreOfMean = (values, expected) =>
  Math.abs(mean(values) - expected) / (deviation(values) / Math.sqrt(values.length));

/** The same for the share of independent trials that succeeded. */
export const scoreOfShare = (successes, trials, expected) =>
  Math.abs(successes / trials - expected) / Math.sqrt((expected * (1 - expected)) / trials);
