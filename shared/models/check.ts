// Compares one drawn field with its law.
import type { FieldCheck } from '../contract/fields.ts';
import { squaredScale } from '../numerics/stable.ts';
import { gridOf, indexAt, type Grid, type Point } from '../spaces/grid.ts';
import type { SimulatedField } from './simulate.ts';

/** Lags in steps, with y running down, for each number of axes. */
const DIRECTIONS: { label: string; lag: Point }[][] = [
  [{ label: 'Along the path', lag: [1, 0, 0] }],
  [
    { label: 'Along a row', lag: [1, 0, 0] },
    { label: 'Up and right', lag: [1, -1, 0] },
    { label: 'Along a column', lag: [0, 1, 0] },
    { label: 'Up and left', lag: [1, 1, 0] },
  ],
  [
    { label: 'Along a row', lag: [1, 0, 0] },
    { label: 'Along a column', lag: [0, 1, 0] },
    { label: 'Through the slices', lag: [0, 0, 1] },
  ],
];

/** Steps right and up, over half a turn. */
const SPOKES = [
  [1, 0], [3, 1], [2, 1], [3, 2], [1, 1], [2, 3], [1, 2], [1, 3],
].flatMap(([right, up]) => [[right, up], [-up, right]]); // prettier-ignore

/** Multiples of these fill a square evenly. */
const TURNS = [(Math.sqrt(5) - 1) / 2, Math.SQRT2 - 1];

/** A larger field is measured on every few rows. */
const MOST_PAIRS = 2 ** 19;

/** The first place and the number of places, on each axis, from which a lag stays on the grid. */
const boxOf = ({ size }: Grid, lag: Point): { first: number; count: number }[] =>
  lag.map((k, axis) => ({ first: Math.max(-k, 0), count: (size[axis] ?? 1) - Math.abs(k) }));

export interface Averager {
  /** What is averaged, of a squared increment or of a variogram. */
  term(square: number): number;
  mean(meanTerm: number): number;
  measured(meanTerm: number): number;
}

/** Stable increments have no variance, so their squared scale comes from their logarithms. */
export function averagerOf(stability: number | undefined): Averager {
  const same = (value: number): number => value;
  if (stability === undefined) return { term: same, mean: same, measured: same };
  return {
    term: (square) => Math.log(Math.max(square, Number.MIN_VALUE)),
    mean: Math.exp,
    measured: (meanTerm) => squaredScale(stability, meanTerm / 2),
  };
}

/** At most about 25 whole numbers from 1, in geometric steps. */
export function lagsUpTo(reach: number): number[] {
  const growth = Math.max(Math.SQRT2, reach ** (1 / 24));
  const lags = [];
  for (let k = 1; k <= reach; k = Math.max(k + 1, Math.round(k * growth))) lags.push(k);
  return lags;
}

function measuredAt({ values, law }: SimulatedField, grid: Grid, lag: Point): number {
  const [xs, ys, zs] = boxOf(grid, lag);
  const { term, measured } = averagerOf(law.stability);
  const offset = indexAt(grid, lag);
  const rows = ys.count * zs.count;
  const taken = Math.min(rows, Math.ceil(MOST_PAIRS / xs.count));
  let total = 0;
  for (let i = 0; i < taken; i++) {
    const row = Math.floor(((i + 0.5) * rows) / taken);
    const start = indexAt(grid, [
      xs.first,
      ys.first + (row % ys.count),
      Math.floor(row / ys.count),
    ]);
    for (let n = start; n < start + xs.count; n++)
      total += term((values[n + offset] - values[n]) ** 2);
  }
  return measured(total / (taken * xs.count));
}

/** The expectation of `measuredAt`. If it depends on the place, it is a mean over even samples. */
function expectedAt({ law }: SimulatedField, grid: Grid, lag: Point): number {
  const box = boxOf(grid, lag);
  const samples = law.increments === 'varying' ? 1000 : 1;
  const last = Math.round(1 / grid.step);
  let total = 0;
  for (let i = 0; i < samples; i++) {
    const shares = [(i + 0.5) / samples, ...TURNS.map((turn) => ((i + 0.5) * turn) % 1)];
    const from = box.map(({ first, count }, axis) => first + Math.floor(shares[axis] * count));
    const at = (share: number): Point => from.map((k, a) => (k + share * lag[a]) / last) as Point;
    total += law.variogram(at(0), at(1));
  }
  return total / samples;
}

function variogramsOf(field: SimulatedField, grid: Grid): FieldCheck['variograms'] {
  return DIRECTIONS[grid.size.length - 1].map(({ label, lag }) => {
    const reach = Math.min(...grid.size.filter((_, axis) => lag[axis] !== 0)) / 2;
    const points = lagsUpTo(reach).map((k) => {
      const steps = lag.map((step) => k * step) as Point;
      return {
        distance: Math.hypot(...steps) * grid.step,
        measured: measuredAt(field, grid, steps),
        theory: expectedAt(field, grid, steps),
      };
    });
    return { label, points };
  });
}

/** The variogram on the unit circle. Short lags are measured, and carried there by the law. */
function topothesyOf(field: SimulatedField, grid: Grid): FieldCheck['topothesy'] {
  if (grid.size.length !== 2 || field.law.increments !== 'scaling') return null;
  const theoryAt = (angle: number): number =>
    field.law.variogram([0, 0, 0], [Math.cos(angle), -Math.sin(angle), 0]);
  const measured = SPOKES.filter(
    ([right, up]) => Math.abs(right) < grid.size[0] && up < grid.size[1],
  ).map(([right, up]) => {
    const lag: Point = [right, -up, 0];
    const angle = Math.atan2(up, right);
    const ratio = measuredAt(field, grid, lag) / expectedAt(field, grid, lag);
    return { angle: (180 * angle) / Math.PI, value: ratio * theoryAt(angle) };
  });
  return {
    theory: Array.from({ length: 180 }, (_, angle) => ({
      angle,
      value: theoryAt((Math.PI * angle) / 180),
    })),
    measured: measured.sort((a, b) => a.angle - b.angle),
  };
}

/** Of the first field, if there are several. */
export function checkField(field: SimulatedField): FieldCheck {
  const grid = gridOf(field.simulation.size);
  const { holder, dimension, stability } = field.law;
  return {
    holder,
    dimension,
    stability,
    variograms: variogramsOf(field, grid),
    topothesy: topothesyOf(field, grid),
  };
}
