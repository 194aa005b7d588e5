import { stepsTo, type Grid } from './grid.ts';

/** Visits the inner points of 0 … side − 1 by repeated halving, each after the two around it. */
export function bisect(
  side: number,
  visit: (middle: number, left: number, right: number, depth: number) => void,
): void {
  let ends = [0, side - 1];
  for (let depth = 1; ends.length < side; depth++) {
    const finer = [0];
    for (let i = 1; i < ends.length; i++) {
      const middle = Math.floor((ends[i - 1] + ends[i]) / 2);
      if (middle > ends[i - 1]) {
        visit(middle, ends[i - 1], ends[i], depth);
        finer.push(middle);
      }
      finer.push(ends[i]);
    }
    ends = finer;
  }
}

/** For each axis and place, the level at which it appears as the whole grid's spacing is halved. */
export function axisLevels({ size }: Grid): Uint8Array[] {
  const longest = Math.max(...size) - 1;
  return size.map((side) => {
    const delay = Math.round(Math.log2(longest / (side - 1)));
    const levels = new Uint8Array(side);
    bisect(side, (middle, _left, _right, depth) => (levels[middle] = depth + delay));
    return levels;
  });
}

/** The points from coarse to fine, and the centres of cells before their edges: nearly max-min. */
export function coarseToFine(grid: Grid): number[] {
  const axes = axisLevels(grid);
  const groups: number[][] = [];
  for (let n = 0; n < grid.points; n++) {
    const steps = stepsTo(grid, n);
    const levels = axes.map((axis, i) => axis[steps[i]]);
    const level = Math.max(...levels);
    const settled = levels.filter((other) => other < level).length;
    (groups[axes.length * level + settled] ??= []).push(n);
  }
  return groups.flat();
}

/** Pairs of points at every scale and spread over the grid, on which an error is measured. */
export function probePairs(grid: Grid): [number, number][] {
  const { size } = grid;
  const anchors = size.length === 1 ? 24 : 40;
  const pairs: [number, number][] = [];
  const indexOf = (steps: number[]): number => steps.reduceRight((n, k, i) => n * size[i] + k);
  // Multiples of these irrational numbers fill a box evenly.
  const spreads = [Math.SQRT2, Math.sqrt(3), Math.sqrt(5)];
  for (let anchor = 0; anchor < anchors; anchor++) {
    const corner = anchor < 2 ** size.length;
    const from = size.map((side, i) =>
      corner ? ((anchor >> i) & 1) * (side - 1) : Math.floor(((anchor * spreads[i]) % 1) * side),
    );
    for (let lag = 1, turn = anchor; lag < 2 * Math.max(...size); lag *= 2, turn++) {
      const moving = 1 + (turn % (2 ** size.length - 1));
      const to = from.map((k, i) => {
        const move = ((moving >> i) & 1) * (2 * k < size[i] ? lag : -lag);
        return Math.min(Math.max(k + move, 0), size[i] - 1);
      });
      pairs.push([indexOf(from), indexOf(to)]);
    }
  }
  return pairs;
}
