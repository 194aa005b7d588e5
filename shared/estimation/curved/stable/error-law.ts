// Takenaka's field is a Poisson sum of chequerboards with heavy-tailed weights, and Chentsov's is the
// case of one wall to a board. A board moves the mean logarithms alike all over the grid, so no part
// of one field shows that error. To first order the boards' pulls on H add up, and so the error has
// a compound Poisson law, which follows from α, H, the lags and the grid.
import { gammaln } from 'simple-statistics';
import { sum } from '../../../numerics/regression.ts';
import { logGain } from './log-gain.ts';

export interface Design {
  lags: number[];
  /** H is the sum of these times the means of ln|second difference|. */
  slopes: number[];
  /** The share of the steps that one wall cuts. */
  cut: number;
}

/** A centred Poisson sum of PULLS, each at its own rate, and a Gaussian of this variance. */
export interface ErrorLaw {
  rates: Float64Array;
  gaussian: number;
}

const [LEAST_PULL, PULL_STEP, SIZES] = [1e-4, 0.2, 64];
/** Rising in size, and by turns up and down. */
export const PULLS = Float64Array.from(
  { length: 2 * SIZES },
  (_, n) => (n % 2 ? -1 : 1) * LEAST_PULL * Math.exp(PULL_STEP * (n >> 1)),
);

/** In the logarithm of a board's weight. */
const WEIGHT_STEP = 0.2;
/** Pairs of single walls add about this share to their variance. It was set on exact fields. */
const PAIRS = 0.05;

/** The measure of the boards by their number of walls, which has Sibuya's law, in rising groups. */
function boardsOf(beta: number, cut: number): { walls: number; measure: number }[] {
  const whole = 2 ** (1 - beta) * cut ** -beta;
  if (beta >= 1) return [{ walls: 1, measure: whole }];
  const from = (walls: number): number =>
    whole * Math.exp(gammaln(walls - beta) - gammaln(walls) - gammaln(1 - beta));
  const boards = [];
  let least = 1;
  // With four walls to a step, a board is a coin toss at each point.
  for (let next = 2; least * cut < 4; least = next, next = Math.ceil(1.25 * next)) {
    boards.push({ walls: Math.sqrt(least * (next - 1)), measure: from(least) - from(next) });
  }
  return [...boards, { walls: least, measure: from(least) }];
}

/** For increments of scale distance^(β/α). */
export function errorLaw(alpha: number, beta: number, { lags, slopes, cut }: Design): ErrorLaw {
  const law = { rates: new Float64Array(PULLS.length), gaussian: 0 };
  if (alpha >= 2 || beta <= 0) return law;
  const gain = logGain(alpha);
  // A board adds its weight to a second difference if it parts the two ends, and twice that if it
  // parts the middle from both.
  const scales = lags.map(
    (u) => ((2 * u) ** beta + 2 ** alpha * (u ** beta - (2 * u) ** beta / 2)) ** (1 / alpha),
  );
  const boards = boardsOf(beta, cut).map(({ walls, measure }) => {
    const parts = (steps: number): number => (1 - Math.max(1 - 2 * cut * steps, 0) ** walls) / 2;
    const chances = lags.map((u) => [parts(2 * u), parts(u) - parts(2 * u) / 2]);
    return { walls, measure, chances };
  });
  const tail = (2 / Math.PI) * Math.exp(gammaln(alpha)) * Math.sin((Math.PI * alpha) / 2);
  for (let log = -6; log < 12 / alpha; log += WEIGHT_STEP) {
    const share = tail * alpha * Math.exp(-alpha * log) * WEIGHT_STEP;
    const gains = scales.map((scale) => [1, 2].map((k) => gain((k * Math.exp(log)) / scale)));
    for (const { walls, measure, chances } of boards) {
      const pull = sum(
        chances.map(([once, twice], i) => slopes[i] * (once * gains[i][0] + twice * gains[i][1])),
      );
      const variance = share * measure * pull ** 2;
      const size = Math.round(Math.log(Math.abs(pull) / LEAST_PULL) / PULL_STEP);
      const slot = 2 * Math.min(Math.max(size, 0), SIZES - 1) + Number(pull < 0);
      law.rates[slot] += variance / PULLS[slot] ** 2;
      if (walls === 1) law.gaussian += PAIRS * variance;
    }
  }
  return law;
}

export const varianceOf = ({ rates, gaussian }: ErrorLaw): number =>
  rates.reduce((total, rate, n) => total + rate * PULLS[n] ** 2, gaussian);

/** The characteristic function is summed at this many points, out to 25 over the deviation. */
const TERMS = 96;
/** The sum takes errors this many standard deviations apart for the same. */
const PERIOD = 24;

/** Gives the chance of an error below a value, by Gil-Pelaez's inversion. */
export function distributionOf(law: ErrorLaw): (error: number) => number {
  const deviation = Math.sqrt(varianceOf(law));
  const step = (2 * Math.PI) / (PERIOD * deviation);
  const [real, imaginary] = [new Float64Array(TERMS), new Float64Array(TERMS)];
  law.rates.forEach((rate, n) => {
    const angle = step * PULLS[n];
    const [turnX, turnY] = [Math.cos(angle), Math.sin(angle)];
    let [x, y] = [Math.cos(angle / 2), Math.sin(angle / 2)];
    for (let k = 0; rate > 0 && k < TERMS; k++) {
      real[k] += rate * (x - 1);
      imaginary[k] += rate * (y - (k + 0.5) * angle);
      const next = x * turnX - y * turnY;
      y = x * turnY + y * turnX;
      x = next;
    }
  });
  const terms = real.map((log, k) => {
    return Math.exp(log - (law.gaussian * ((k + 0.5) * step) ** 2) / 2) / (Math.PI * (k + 0.5));
  });
  return (error) => {
    if (!(Math.abs(error) < (PERIOD / 3) * deviation)) return Number(error > 0);
    return terms.reduce(
      (chance, term, k) => chance - term * Math.sin(imaginary[k] - (k + 0.5) * step * error),
      0.5,
    );
  };
}
