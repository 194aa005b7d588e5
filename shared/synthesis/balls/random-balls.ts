// Proposition 1.4 of Biermé, Demichel and Estrade 2013. Balls have the intensity
// λ·r^(2H − D − 1) dx dr. Those narrower than a step cover at most one point, and add independent
// Poisson counts. Only finitely many others have an edge that can cross the domain.
import { HurstError } from '../../errors.ts';
import { poissonQuantile } from '../../numerics/poisson.ts';
import { Random } from '../../numerics/random.ts';
import { sum } from '../../numerics/regression.ts';
import { diameterOf, type Grid } from '../../spaces/grid.ts';
import { EXACT, type Sampler } from '../sampler.ts';
import { Coverage } from './coverage.ts';

export type BallSettings = { hurst: number; intensity: number };

/** Balls whose radii, in steps from `from` to `to`, have the density weight·r^(power − 1). */
interface Family {
  weight: number;
  power: number;
  from: number;
  to: number;
}

const countOf = ({ weight, power, from, to }: Family): number =>
  (weight * (to ** power - from ** power)) / power;

/** The intensity when lengths are in steps. */
const rateOf = ({ step }: Grid, { hurst, intensity }: BallSettings): number =>
  intensity * step ** (2 * hurst);

/**
 * Up to the domain's radius R, centres lie in its box widened by r, whose volume is a polynomial in
 * r with a family for each term. The last family is of larger balls, with an edge within R of the
 * domain's centre.
 */
function familiesOf(grid: Grid, settings: BallSettings): Family[] {
  const rate = rateOf(grid, settings);
  const exponent = 2 * settings.hurst;
  const [a, b] = grid.size.map((side) => side - 1);
  const onLine = grid.size.length === 1;
  const radius = diameterOf(grid) / 2;
  const terms = onLine ? [a, 2] : [a * b, 2 * (a + b), 4];
  const edges = (onLine ? 2 : 2 * Math.PI) * 2 * radius;
  return [
    ...terms.map((term, degree) => {
      const power = exponent + (degree - grid.size.length);
      return { weight: rate * term, power, from: 0.5, to: radius };
    }),
    { weight: rate * edges, power: exponent - 1, from: radius, to: Infinity },
  ];
}

/** About a minute's work. */
const MOST_ROWS = 2e9;

export function checkBallCount(grid: Grid, settings: BallSettings): void {
  const counts = familiesOf(grid, settings).map(countOf);
  // A ball costs as much as ten rows, and a large one crosses about all of them.
  const rows = 10 * sum(counts) + ((grid.size[1] ?? 0) * sum(counts.slice(-3))) / 2;
  if (rows <= MOST_ROWS) return;
  const most = Number(((0.9 * settings.intensity * MOST_ROWS) / rows).toPrecision(2));
  throw new HurstError(
    'too-large',
    `This field has ${sum(counts).toExponential(0)} balls, too many to draw. At this size and H, ` +
      `keep the intensity to ${most} or less.`,
  );
}

/** Visits the radii from the largest down, so that other settings keep the same large balls. */
function forEachRadius(family: Family, random: Random, visit: (radius: number) => void): void {
  const { weight, power, to } = family;
  const [count, start] = [countOf(family), to ** power];
  for (
    let larger = -Math.log(random.uniform());
    larger < count;
    larger -= Math.log(random.uniform())
  ) {
    visit((start - (larger * power) / weight) ** (1 / power));
  }
}

function addVastBall(coverage: Coverage, grid: Grid, radius: number, random: Random): void {
  const [a, b = 0] = grid.size.map((side) => side - 1);
  const turn = 2 * Math.PI * random.uniform();
  const onLine = grid.size.length === 1;
  const [ux, uy] = onLine ? [turn < Math.PI ? 1 : -1, 0] : [Math.cos(turn), Math.sin(turn)];
  const distance = (random.uniform() - 0.5) * diameterOf(grid);
  // In the plane, centres at r + s from the domain's centre have a density in proportion to r + s.
  const kept = 2 * random.uniform() < 1 + (onLine ? 0 : distance / radius);
  const edge = kept ? distance : -distance;
  coverage.addVastBall(a / 2 + edge * ux, b / 2 + edge * uy, ux, uy, 1 / radius);
}

/** With `weigh`, each ball counts for a weight drawn for it, and not for 1. */
export function ballSampler(
  grid: Grid,
  settings: BallSettings,
  weigh?: (random: Random) => number,
): Sampler {
  const families = familiesOf(grid, settings);
  const [a, b = 0] = grid.size.map((side) => side - 1);
  const onLine = grid.size.length === 1;
  const exponent = 2 * settings.hurst;
  const tiny = ((onLine ? 2 : Math.PI) * rateOf(grid, settings) * 0.5 ** exponent) / exponent;
  const tinyCount = poissonQuantile(tiny);
  return {
    ...EXACT,
    draw(key, field, work) {
      const coverage = new Coverage(grid, field);
      families.forEach((family, index) => {
        const random = new Random(...key, index);
        const spread = (side: number, r: number): number => random.uniform() * (side + 2 * r) - r;
        forEachRadius(family, random, (radius) => {
          if (weigh) coverage.weight = weigh(random);
          if (family.to === Infinity) addVastBall(coverage, grid, radius, random);
          else coverage.addBall(spread(a, radius), onLine ? 0 : spread(b, radius), radius);
        });
        work.progress((index + 1) / (families.length + 1));
      });
      coverage.finish();
      const random = new Random(...key, families.length);
      for (let n = 0; n < field.length; n++) {
        const count = tinyCount(random.uniform());
        if (!weigh) field[n] += count;
        else for (let ball = 0; ball < count; ball++) field[n] += weigh(random);
      }
      for (let n = field.length - 1; n >= 0; n--) field[n] -= field[0];
    },
  };
}
