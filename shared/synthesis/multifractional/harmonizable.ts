// X(x) = c(H(x))·∫ (exp(iω·x) − 1)·|ω|^(−H(x)−n/2) dW(ω). The integral is taken on a torus for a few
// H with one noise W, and interpolated in H at each point. A random slope stands for the waves that
// are too long for the torus.
import { Random } from '../../numerics/random.ts';
import { dot } from '../../numerics/regression.ts';
import { pointAt, product, stepsTo, type Grid, type Point } from '../../spaces/grid.ts';
import { probePairs } from '../../spaces/refinement.ts';
import { largestGap, type Sampler } from '../sampler.ts';
import type { SecondOrder } from '../second-order.ts';
import { cosineTransform } from '../torus/cosine-transform.ts';
import { drawOnTorus } from '../torus/draw.ts';
import { periodsFrom, tableLength, torusBuffers, type EvenTable } from '../torus/torus.ts';
import type { Work } from '../work.ts';
import { blendFor, levelsOf, placeOf, readAt, type Blend, type HurstRange } from './blend.ts';
import { fillPowerLaw } from './spectrum.ts';
import { Tilt } from './tilt.ts';

export interface VaryingHurst extends HurstRange {
  at(point: Point): number;
}

/** The torus is this many times the longest side. The error falls as about its third power. */
const ROOM = 2.5;

const periodsOf = ({ size, step }: Grid): number[] => periodsFrom(size.map(() => ROOM / step));

export function harmonizableBuffers(range: HurstRange, grid: Grid): number[] {
  const periods = periodsOf(grid);
  const [table, scratch] = torusBuffers(periods, grid.size);
  const layers = blendFor(range, periods.length, periods[0], grid.step).hursts.length;
  return [...Array<number>(layers + 1).fill(table), scratch, 8 * grid.points, 8 * grid.points];
}

/** For each lag, the matrix of ½·Cov(Y_j(lag) − Y_j(0), Y_k(lag) − Y_k(0)) over the layers Y. */
function crossVariograms(layers: EvenTable[], lags: Point[], work: Work): number[][][] {
  const { periods } = layers[0];
  const values = work.allocate(tableLength(periods));
  const rows = periods.length === 1 ? 1 : periods[1] / 2 + 1;
  const points = product(periods);
  const matrices = lags.map(() => layers.map(() => layers.map(() => 0)));
  layers.forEach(({ values: first }, j) => {
    layers.slice(0, j + 1).forEach(({ values: second }, k) => {
      for (let n = 0; n < values.length; n++) values[n] = Math.sqrt(first[n] * second[n]);
      cosineTransform({ periods, values }, work.share(j, layers.length).share(k, j + 1));
      lags.forEach(([x, y], i) => {
        const gap = (values[0] - values[Math.abs(x) * rows + Math.abs(y)]) / points;
        matrices[i][j][k] = matrices[i][k][j] = gap;
      });
    });
  });
  return matrices;
}

const form = (matrix: number[][], left: number[], right: number[]): number =>
  dot(
    left,
    matrix.map((row) => dot(row, right)),
  );

/** Sizes the slope to make up the variogram at a long lag, and measures the law that results. */
function calibrate(
  law: SecondOrder,
  hurst: VaryingHurst,
  grid: Grid,
  { weights }: Blend,
  layers: EvenTable[],
  work: Work,
): { tilt: Tilt; error: number } {
  const pairs = probePairs(grid);
  const far = Math.ceil(0.85 / grid.step);
  const lags = pairs.flatMap((pair): Point[] => {
    const [a, b] = pair.map((index) => stepsTo(grid, index));
    return [a, b, [a[0] - b[0], a[1] - b[1], 0]];
  });
  const [atFar, ...matrices] = crossVariograms(layers, [[far, 0, 0], ...lags], work);
  const deviations = levelsOf(hurst).map((level, i) => {
    const row = weights.map((table) => table[i]);
    const missing = (far * grid.step) ** (2 * level) - 2 * form(atFar, row, row);
    return Math.sqrt(Math.max(missing, 0)) / far;
  });
  const tilt = new Tilt(hurst, deviations);
  const drawn = pairs.map((pair, i) => {
    const [first, second] = pair.map((index) => placeOf(hurst, hurst.at(pointAt(grid, index))));
    const [u, v] = [first, second].map((place) => weights.map((table) => readAt(table, place)));
    const change = u.map((weight, j) => weight - v[j]);
    const [atA, atB, between] = matrices.slice(3 * i, 3 * i + 3);
    const waves = form(atA, u, change) - form(atB, v, change) + form(between, u, v);
    const [a, b] = lags.slice(3 * i);
    return (
      2 * waves +
      tilt.variogram(first, a[0], second, b[0]) +
      tilt.variogram(first, a[1], second, b[1])
    );
  });
  const wanted = pairs.map(([a, b]) => law.variogram(pointAt(grid, a), pointAt(grid, b)));
  return { tilt, error: largestGap(wanted, drawn) };
}

/** On the line or in the plane, for an H that is not constant. */
export function harmonizableSampler(
  law: SecondOrder,
  hurst: VaryingHurst,
  grid: Grid,
  setUp: Work,
): Sampler {
  const periods = periodsOf(grid);
  const blend = blendFor(hurst, periods.length, periods[0], grid.step);
  const layers = blend.hursts.map((level, j, all) => {
    const layer = { periods, values: setUp.allocate(tableLength(periods)) };
    fillPowerLaw(layer, level);
    setUp.progress((0.3 * (j + 1)) / all.length);
    return layer;
  });
  const { tilt, error } = calibrate(law, hurst, grid, blend, layers, setUp.part(0.3, 1));
  const places = new Float64Array(grid.points);
  for (let n = 0; n < places.length; n++) places[n] = placeOf(hurst, hurst.at(pointAt(grid, n)));
  return {
    exact: false,
    error,
    draw(key, field, work) {
      const [across, down] = [1, 2].map((axis) => tilt.draw(new Random(...key, axis)));
      const [width, height = 1] = grid.size;
      for (let y = 0, n = 0; y < height; y++) {
        for (let x = 0; x < width; x++, n++) {
          field[n] = x * readAt(across, places[n]) + y * readAt(down, places[n]);
        }
      }
      const values = work.allocate(grid.points);
      layers.forEach((layer, j) => {
        drawOnTorus(layer, grid.size, [...key, 0], values, work.share(j, layers.length));
        const weights = blend.weights[j];
        for (let n = 0; n < field.length; n++) {
          field[n] += readAt(weights, places[n]) * (values[n] - values[0]);
        }
      });
    },
  };
}
