import type { Patch } from '../../patch.ts';
import { innovationsOf, type Innovations } from '../model/innovations.ts';
import { modelsOf, type Model } from '../model/models.ts';
import type { Axis } from '../periodogram/axis.ts';
import { blocksOf } from '../periodogram/blocks.ts';
import { cellsOf, type Cells } from '../periodogram/cells.ts';
import { cosineTerms, wavesOf } from '../periodogram/cosines.ts';
import type { Periodogram } from '../periodogram/periodogram.ts';
import { isFull } from '../periodogram/taper.ts';
import type { WhittleSettings } from '../settings.ts';
import { combine, type Observations } from './amplitudes.ts';
import { misfitOf } from './checks.ts';
import { bestOf, climb, mixturesOf, solveAt } from './climb.ts';
import { varianceOfHurst } from './critical-rise.ts';
import type { Maximum } from './maximise.ts';
import { DEGREES, termsAboveShading } from './shading.ts';

/** In cycles per block. Beyond it the Laplacian leaks little. */
const MOST_CYCLES = 11;
/** In radians per pixel, and per width of the blur. A steeper spectrum needs the taper. */
const HIGHEST = { perPixel: Math.PI / 4, perBlur: 1 };
/** The 99% point of χ². */
const AGREEMENT = 6.63;
/**
 * The few terms that decide H here are far from normal. At a limit of H, the large-sample rise of
 * 2.71 rejects 7% of small noisy fields, and this one, found by simulation, about 5%.
 */
const LEAST_RISE = 3.3;

/** How many of the first bands lie wholly below `highest`, and how many waves they span. */
function reachOf(
  { side, length, bandOf }: Axis,
  highest: number,
): Record<'bands' | 'waves', number> {
  const bandAt = (wave: number): number => bandOf[Math.round((wave * length) / (2 * side))];
  let waves = Math.min(2 * MOST_CYCLES, Math.floor((highest * side) / Math.PI));
  const bands = bandAt(waves);
  while (waves > 0 && bandAt(waves - 1) === bands) waves--;
  return { bands, waves };
}

/**
 * A cell for each term. Wave m varies with the model as the density at m − H/2 half cycles does: the
 * field's own modes are cosines at H = 0, and near those of a free beam, m − ½, at H = 1.
 */
function cellsOfWaves({ x, y, stretch }: Cells, counts: number[], hurst: number): Cells {
  const [across, down] = [x, y].map((axis, n) => {
    const waves = Float64Array.from({ length: counts[n] }, (_, m) => Math.max(m - hurst / 2, 0));
    const centres = waves.map((wave) => (Math.PI * wave) / axis.side);
    return { ...axis, centres, counts: waves.fill(1) };
  });
  return cellsOf(across, down, stretch);
}

function joined(first: Float64Array, second: Float64Array): Float64Array {
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

const joinedModel = (first: Model, second: Model): Model => ({
  ...first,
  densities(form) {
    const more = second.densities(form);
    return first.densities(form).map((density, part) => joined(density, more[part]));
  },
});

/**
 * What lies along a region's edge reaches the cosine terms and not the tapered ones, so the two fits
 * must agree. `rise` is the second's H less the first's, and has the variance that the second gains
 * (Hausman 1978). Shading raises the first fit, so under it any fall is accepted. Each fit then has
 * terms that the other lacks, which gives the rise about half the first's variance.
 */
function agree(rise: number, [first, second]: number[], isShaded: boolean): boolean {
  if (isShaded) return rise <= Math.sqrt((AGREEMENT * first) / 2);
  return rise ** 2 <= AGREEMENT * (first - second);
}

/**
 * The fit again, with the lowest frequencies taken from the cosine transform, which needs no taper.
 * Under noise or blur these few terms hold much of what is known of H, and the Laplacian leaves
 * them so faint that power from higher frequencies leaks over them. Their cells follow the
 * periodogram's. Null for a signal, a masked region, one too small for its blur, or terms
 * that do not bear out the pilot.
 */
export function refitUntapered(
  patch: Patch,
  periodogram: Periodogram,
  settings: WhittleSettings,
  pilot: Maximum,
): Maximum | null {
  const { x, y, deviation } = periodogram;
  const { form, amplitudes } = pilot.best;
  const highest = Math.min(HIGHEST.perPixel, HIGHEST.perBlur / form.blur);
  const [across, down] = [x, y].map((axis) => reachOf(axis, highest));
  const most = Math.min(DEGREES.most, across.waves - 1, down.waves - 1);
  if (most < DEGREES.least) return null;
  const blocks = blocksOf(patch);
  if (!blocks.every(isFull)) return null;
  const innovationsFor = (degree: number): Innovations => {
    const waves = [wavesOf(x.side, across.waves, degree), wavesOf(y.side, down.waves, degree)];
    const terms = blocks.map((block) => cosineTerms(patch, block, waves, deviation));
    return innovationsOf(terms, waves, mixturesOf(pilot.best));
  };
  const { degree, terms } = termsAboveShading(innovationsFor, blocks.length, most);

  const cells = cellsOfWaves(periodogram, [across.waves, down.waves], form.hurst);
  const models = modelsOf(cells, settings);
  const chosen = pilot.solutions.indexOf(pilot.best);
  const density = combine(models[chosen].densities(form), amplitudes);
  const filled = (value: number): Float64Array => density.map(() => value);
  // A cell that stays empty keeps a mean above 0.
  const [power, counts, leaked] = [1, 0, 1].map(filled);
  for (const { i, j, squares } of terms) {
    const n = j * across.waves + i;
    power[n] = (density[n] * squares) / blocks.length;
    // A real term is worth half a complex one.
    counts[n] = blocks.length / 2;
    leaked[n] = 0;
  }
  if (!power.every((value) => value > 0 && value < Infinity)) return null;

  const columns = x.centres.length;
  const higher = pilot.data.counts.map((count, n) =>
    n % columns < across.bands && n < columns * down.bands ? 0 : count,
  );
  const data: Observations = {
    power: joined(pilot.data.power, power),
    counts: joined(higher, counts),
    kept: joined(pilot.data.kept, filled(1)),
    leaked: joined(pilot.data.leaked, leaked),
  };
  const starts = pilot.solutions.map((start, n) => {
    const guess = joined(
      start.means,
      density.map((mean, cell) => mean + leaked[cell]),
    );
    return solveAt(data, joinedModel(start.model, models[n]), start.form, guess);
  });
  const solutions = starts.map((start) => climb(data, start));
  const variances = [
    varianceOfHurst(pilot.data, pilot.best),
    varianceOfHurst(data, starts[chosen]),
  ];
  const rise = solutions[chosen].form.hurst - form.hurst;
  if (!agree(rise, variances, degree > DEGREES.least)) return null;
  const refit = { ...pilot, data, solutions, best: bestOf(solutions), leastRise: LEAST_RISE };
  const radii = joined(periodogram.radii, cells.radii);
  return misfitOf({ ...periodogram, radii }, refit) === 0 ? refit : null;
}
