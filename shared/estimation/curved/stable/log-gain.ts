const EULER = 0.5772156649015329;
/** The table's range and step, in ln x. Beyond its ends the gain grows as x² and as ln x. */
const [FIRST, LAST, STEP] = [-7, 12, 0.25];
/** Of the integral, in ln s. The integrand is analytic, so the error falls exponentially with 1 over it. */
const SPACING = 0.25;

/** ∫ (1 − cos xs)·exp(−s^α) ds/s, along a ray of the complex plane on which it does not oscillate. */
function integralAt(x: number, alpha: number): number {
  const angle = Math.PI / (4 * Math.max(alpha, 1));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [decay, spin] = [Math.cos(alpha * angle), Math.sin(alpha * angle)];
  let total = 0;
  for (let log = 3.6 / alpha; log > -18 - Math.max(Math.log(x), 0); log -= SPACING) {
    const [reach, power] = [x * Math.exp(log), Math.exp(alpha * log)];
    const wave = Math.exp(-reach * sin) * Math.cos(reach * cos - power * spin);
    total += Math.exp(-power * decay) * (Math.cos(power * spin) - wave);
  }
  return total * SPACING;
}

/** How much a shift x > 0 raises the mean of ln|Z|, for a standard symmetric α-stable Z. */
export function logGain(alpha: number): (x: number) => number {
  const logs = Array.from({ length: (LAST - FIRST) / STEP + 1 }, (_, n) =>
    Math.log(integralAt(Math.exp(FIRST + n * STEP), alpha)),
  );
  return (x) => {
    const log = Math.log(x);
    if (log >= LAST) return log - EULER * (1 / alpha - 1);
    if (log <= FIRST) return Math.exp(logs[0] + 2 * (log - FIRST));
    const place = (log - FIRST) / STEP;
    const below = Math.floor(place);
    return Math.exp(logs[below] + (place - below) * (logs[below + 1] - logs[below]));
  };
}
