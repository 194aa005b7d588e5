/** The series below gains a factor of 4 with each term, up to π/2. */
const TERMS = 26;

/** The function t ↦ ∫₀ᵗ |sin u|^power du, for any real t. It is an incomplete beta function. */
export function sinePowerIntegral(power: number): (t: number) => number {
  // The series in u² of sin(u)/u, and of its power by Miller's recurrence.
  const sinc = [1];
  const raised = [1];
  for (let n = 1; n < TERMS; n++) {
    sinc[n] = -sinc[n - 1] / (2 * n * (2 * n + 1));
    raised[n] = 0;
    for (let k = 1; k <= n; k++) raised[n] += (((power + 1) * k - n) * sinc[k] * raised[n - k]) / n;
  }
  const series = Float64Array.from(raised, (term, n) => term / (2 * n + power + 1));
  const nearZero = (t: number): number => {
    let total = 0;
    for (let n = TERMS - 1; n >= 0; n--) total = total * t * t + series[n];
    return t * Math.abs(t) ** power * total;
  };
  const arch = 2 * nearZero(Math.PI / 2);
  return (t) => {
    const arches = Math.round(t / Math.PI);
    return arches * arch + nearZero(t - arches * Math.PI);
  };
}
