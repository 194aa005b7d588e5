import { stepsTo, type Grid } from './grid.ts';
import { axisLevels } from './refinement.ts';

/** The places of an axis up to some level, and where each place stands among them. */
interface Lattice {
  places: number[];
  position: Int32Array;
}

function latticeOf(levels: Uint8Array, level: number): Lattice {
  const places = [...levels.keys()].filter((k) => levels[k] <= level);
  const position = new Int32Array(levels.length);
  places.forEach((k, i) => (position[k] = i));
  return { places, position };
}

/**
 * For the order of `coarseToFine`, finds up to `count` earlier points near the one of a given rank,
 * nearest first, as ranks. It looks on the lattice of the point's own level, in a window that holds
 * enough of them. Ranks must be asked for in rising order.
 */
export function nearestEarlier(
  grid: Grid,
  order: number[],
  count: number,
): (rank: number) => number[] {
  const [width, height = 1] = grid.size;
  const axes = axisLevels(grid);
  const ranks = new Int32Array(grid.points);
  order.forEach((index, rank) => (ranks[index] = rank));
  const reach = Math.ceil(count ** (1 / axes.length));
  let current = { level: -1, lattices: [] as Lattice[] };
  return (rank) => {
    const steps = stepsTo(grid, order[rank]);
    const level = Math.max(...axes.map((levels, i) => levels[steps[i]]));
    if (level !== current.level) {
      current = { level, lattices: axes.map((levels) => latticeOf(levels, level)) };
    }
    const [xs, ys = [0], zs = [0]] = current.lattices.map(({ places, position }, i) =>
      places.slice(Math.max(position[steps[i]] - reach, 0), position[steps[i]] + reach + 1),
    );
    const nearest: number[] = [];
    const distances: number[] = [];
    for (const z of zs) {
      for (const y of ys) {
        for (const x of xs) {
          const other = ranks[x + width * (y + height * z)];
          if (other >= rank) continue;
          const distance = (x - steps[0]) ** 2 + (y - steps[1]) ** 2 + (z - steps[2]) ** 2;
          let i = Math.min(nearest.length, count - 1);
          if (distance >= (distances[i] ?? Infinity)) continue;
          for (; i > 0 && distances[i - 1] > distance; i--) {
            distances[i] = distances[i - 1];
            nearest[i] = nearest[i - 1];
          }
          distances[i] = distance;
          nearest[i] = other;
        }
      }
    }
    return nearest;
  };
}
