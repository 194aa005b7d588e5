import { MAX_BUFFER_BYTES } from '../../raster/limits.ts';
import { gridOf, halvedTo, product, stepsTo, type Grid, type Point } from '../../spaces/grid.ts';
import { Work } from '../work.ts';
import { cosineTransform } from './cosine-transform.ts';
import { halvesOf, tableLength, torusBuffers, type EvenTable } from './torus.ts';

/** The eigenvalues of a covariance on a torus. */
export interface Embedding extends EvenTable {
  /** At least the most by which taking negative eigenvalues as 0 changes a covariance. */
  excess: number;
  /** Whether that is within the transform's own rounding. */
  exact: boolean;
}

/** A way to continue a covariance from a grid to a torus, with more room at each rung. */
export interface Recipe {
  rungs: number[];
  periods(grid: Grid, rung: number): number[];
  /** Overwrites every value. */
  fill(covariance: EvenTable, grid: Grid, rung: number, work: Work): void;
  /** Clears eigenvalues whose part of the field is drawn by other means. */
  trim?(spectrum: EvenTable): void;
}

function negativeSum(values: Float64Array): number {
  let total = 0;
  for (let n = 0; n < values.length; n++) if (values[n] < 0) total -= values[n];
  return total;
}

/** Transforms the covariance in place. */
export function embed(table: EvenTable, work: Work, trim?: Recipe['trim']): Embedding {
  const { periods, values } = table;
  const points = product(periods);
  const largest = Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]));
  const { nonNegative } = cosineTransform(table, work);
  trim?.(table);
  const excess = nonNegative ? 0 : (2 ** periods.length * negativeSum(values)) / points;
  return { ...table, excess, exact: excess <= 4 * Number.EPSILON * largest * Math.sqrt(points) };
}

function attempt(recipe: Recipe, grid: Grid, rung: number, work: Work): Embedding {
  const periods = recipe.periods(grid, rung);
  const table = { periods, values: work.table(tableLength(periods)) };
  recipe.fill(table, grid, rung, work.part(0, 0.5));
  return embed(table, work.part(0.5, 1), recipe.trim);
}

/** An embedding fails at its lowest frequencies, which a grid of this many points shows too. */
const TRIAL_POINTS = [256, 1024, 4096];

/** The rungs from the first that works on a coarse grid of the same shape, or else the last. */
function promisingRungs(recipe: Recipe, { size }: Grid): number[] {
  const coarse = gridOf(halvedTo(size, TRIAL_POINTS[size.length - 1]));
  const affordable = (rung: number): boolean => tableLength(recipe.periods(coarse, rung)) < 2 ** 21;
  const first = recipe.rungs.findIndex(
    (rung) => !affordable(rung) || attempt(recipe, coarse, rung, new Work()).exact,
  );
  return recipe.rungs.slice(first);
}

export function embeddingBuffers(recipe: Recipe, grid: Grid): number[] {
  return torusBuffers(recipe.periods(grid, promisingRungs(recipe, grid)[0]), grid.size);
}

/** The embedding on the first rung that is exact, or else on the last that memory allows. */
export function climb(recipe: Recipe, grid: Grid, work: Work): Embedding & { rung: number } {
  const fits = (rung: number): boolean =>
    Math.max(...torusBuffers(recipe.periods(grid, rung), grid.size)) <= MAX_BUFFER_BYTES / 2;
  const rungs = promisingRungs(recipe, grid).filter((rung, i) => i === 0 || fits(rung));
  for (let i = 0; ; i++) {
    const embedding = attempt(recipe, grid, rungs[i], work);
    if (embedding.exact || i === rungs.length - 1) return { ...embedding, rung: rungs[i] };
  }
}

/** The largest relative error, over all the grid's lags, from taking negative eigenvalues as 0. */
export function clippingError(
  { periods, values, exact }: Embedding,
  grid: Grid,
  variogramAt: (steps: Point) => number,
): number {
  if (exact) return 0;
  const points = product(periods);
  const added = new Float64Array(values).map((value) => Math.max(-value, 0) / points);
  cosineTransform({ periods, values: added }, new Work());
  const [, rows = 1, slices = 1] = halvesOf(periods);
  let error = 0;
  for (let n = 1; n < grid.points; n++) {
    const steps = stepsTo(grid, n);
    const [x, y, z] = steps.map((k, axis) => Math.min(k, (periods[axis] ?? 0) - k));
    const gap = 2 * (added[0] - added[(x * rows + y) * slices + z]);
    error = Math.max(error, gap / variogramAt(steps));
  }
  return error;
}
