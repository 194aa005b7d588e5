import { dot } from '../../numerics/regression.ts';
import { harmonicConstant } from './spectrum.ts';

/** Functions of H are tabulated at this many intervals, and interpolated linearly between. */
const LEVELS = 1024;
/** The most that interpolating between layers may change an amplitude, relative to itself. */
const TOLERANCE = 5e-4;
const MOST_LAYERS = 16;

export interface HurstRange {
  low: number;
  high: number;
}

export const levelsOf = ({ low, high }: HurstRange): number[] =>
  Array.from({ length: LEVELS + 1 }, (_, i) => low + ((high - low) * i) / LEVELS);

/** Where an H stands among the levels: a whole part below `LEVELS`, and a fraction. */
export const placeOf = ({ low, high }: HurstRange, hurst: number): number =>
  Math.min(((hurst - low) / (high - low)) * LEVELS, LEVELS * (1 - Number.EPSILON));

export function readAt(table: Float64Array, place: number): number {
  const level = Math.floor(place);
  return table[level] + (place - level) * (table[level + 1] - table[level]);
}

export const lagrange = (nodes: number[], u: number): number[] =>
  nodes.map((node, j) =>
    nodes.reduce(
      (weight, other, k) => (k === j ? weight : (weight * (u - other)) / (node - other)),
      1,
    ),
  );

/**
 * The fewest Chebyshev points in √H through which √H·ω^(−H) can be interpolated, for ln ω within
 * `reach` of 0. The factor √H cancels the growth of the aliases as H nears 0.
 */
function rootsFor({ low, high }: HurstRange, reach: number): number[] {
  const points = (count: number): number[] =>
    Array.from({ length: count }, (_, j) => {
      const share = (1 - Math.cos((Math.PI * j) / (count - 1))) / 2;
      return Math.sqrt(low) + share * (Math.sqrt(high) - Math.sqrt(low));
    });
  for (let count = 2; ; count++) {
    const nodes = points(count);
    const close = [-reach, reach].every((logarithm) => {
      const amplitude = (u: number): number => u * Math.exp(logarithm * u * u);
      const gap = (u: number): number =>
        dot(lagrange(nodes, u), nodes.map(amplitude)) / amplitude(u) - 1;
      return points(2 * count - 1).every((u) => Math.abs(gap(u)) < TOLERANCE);
    });
    if (close || count === MOST_LAYERS) return nodes;
  }
}

/** Fields with the spectra of `fillPowerLaw` at a few H, and their weights at every level. */
export interface Blend {
  hursts: number[];
  weights: Float64Array[];
}

/** The weights give a standard field at each H, on a torus of `period` points `step` apart. */
export function blendFor(range: HurstRange, axes: number, period: number, step: number): Blend {
  const [lowest, highest] = [(2 * Math.PI) / period, Math.PI * Math.sqrt(axes)];
  const roots = rootsFor(range, Math.log(highest / lowest) / 2);
  const hursts = roots.map((root) => root * root);
  const gauge = (hurst: number): number => Math.sqrt(hurst * (lowest * highest) ** hurst);
  const rows = levelsOf(range).map((hurst) => {
    const standard =
      step ** hurst * Math.sqrt((2 * Math.PI) ** axes / harmonicConstant(axes, 2 * hurst));
    return lagrange(roots, Math.sqrt(hurst)).map(
      (weight, j) => (weight * standard * gauge(hursts[j])) / gauge(hurst),
    );
  });
  return { hursts, weights: hursts.map((_, j) => Float64Array.from(rows, (row) => row[j])) };
}
