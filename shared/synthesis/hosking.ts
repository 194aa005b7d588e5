/**
 * Turns independent standard normal values into a stationary sequence with the given covariances,
 * each given all the earlier ones, by the Durbin–Levinson recursion. It costs the square of the
 * length, but needs no embedding. Returns false if the covariances are singular, to rounding.
 */
export function correlateInTurn(covariances: Float64Array, values: Float64Array): boolean {
  let [weights, earlier] = [new Float64Array(values.length), new Float64Array(values.length)];
  let variance = covariances[0];
  values[0] *= Math.sqrt(variance);
  for (let n = 1; n < values.length; n++) {
    [weights, earlier] = [earlier, weights];
    let unexplained = covariances[n];
    for (let k = 1; k < n; k++) unexplained -= earlier[k] * covariances[n - k];
    const partial = unexplained / variance;
    if (!(Math.abs(partial) < 1)) return false;
    weights[n] = partial;
    let mean = partial * values[0];
    for (let k = 1; k < n; k++) {
      weights[k] = earlier[k] - partial * earlier[n - k];
      mean += weights[k] * values[n - k];
    }
    variance *= 1 - partial * partial;
    values[n] = mean + Math.sqrt(variance) * values[n];
  }
  return true;
}
