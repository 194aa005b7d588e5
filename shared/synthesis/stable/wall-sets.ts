// Sets that part points d apart with measure d^β. For β = 1 they are the sides of walls. Below, they
// are chequerboards of Poisson walls at a rate t, which part them with chance (1 − exp(−2td))/2, and
// t has the density k·t^(−1−β) with k = β·2^(1−β)/Γ(1 − β).
import { gammaln } from 'simple-statistics';
import { Random } from '../../numerics/random.ts';
import { pinToFirst } from '../rings/ring-sums.ts';
import type { Sampler } from '../sampler.ts';
import { seriesOfSets } from './jumps.ts';
import type { Walls } from './walls.ts';

/** Bounds the walls of a step, times their cost, to about a second's work. */
const MOST_RUNS = 1e6;
/** With this many walls to a step, a chequerboard is a coin toss at each point, to 1 in 400. */
const DENSE = 3;

const wait = (random: Random): number => -Math.log(random.uniform());

/** Visits the places of a Poisson process of rate 1 from 0 to `end`. */
function forEachArrival(end: number, random: Random, visit: (place: number) => void): void {
  for (let place = wait(random); place < end; place += wait(random)) visit(place);
}

/** Holds the changes from each point to the next. */
class Board {
  readonly changes: Float64Array;
  private readonly flips: Uint8Array;

  constructor(points: number) {
    this.changes = new Float64Array(points + 1);
    this.flips = new Uint8Array(points + 1);
  }

  /** Adds the weight to the points that an odd number of the places come at or before. */
  add(places: number[], weight: number): void {
    const { changes, flips } = this;
    const few = 16 * places.length < flips.length;
    for (const place of places) flips[place] ^= 1;
    for (const place of few ? Int32Array.from(places).sort() : flips.keys()) {
      if (flips[place] === 0) continue;
      flips[place] = 0;
      changes[place] += weight;
      weight = -weight;
    }
  }
}

function drawBoards(
  walls: Walls,
  beta: number,
  densest: number,
  rate: number,
  weigh: (random: Random) => number,
): Sampler['draw'] {
  const { measure, order } = walls;
  const half = beta * 2 ** (1 - beta) * Math.exp(-gammaln(2 - beta));
  /** The sets whose t is above the given one. */
  const above = (t: number): number => (rate * half * (1 - beta) * t ** -beta) / beta;
  return (key, field, work) => {
    const board = new Board(field.length);
    const random = new Random(...key);
    const addBoard = (sure: number, expected: number): void => {
      const places: number[] = [];
      if (sure > 0) walls.cut(random, places);
      forEachArrival(expected, random, () => walls.cut(random, places));
      board.add(places, weigh(random));
    };
    // Most boards with t below 1/measure are blank, so these are drawn by their first wall.
    forEachArrival(rate * half * measure ** beta, random, () => {
      const expected = random.uniform() ** (1 / (1 - beta));
      const first = random.uniform();
      if (wait(random) > expected * first) addBoard(1, expected * (1 - first));
    });
    work.progress(0.3);
    const [tosses, boards] = [above(densest), above(1 / measure)];
    forEachArrival(boards, random, (place) => {
      if (place > tosses) addBoard(0, (boards / place) ** (1 / beta));
      else
        board.add(
          [...field.keys()].filter(() => random.uniform() < 0.5),
          weigh(random),
        );
      work.progress(0.3 + 0.7 * (place / boards) ** 0.25);
    });
    for (let n = 0, total = 0; n < field.length; n++)
      field[order?.[n] ?? n] = total += board.changes[n];
    pinToFirst(field);
  };
}

/** An α-stable field whose increments have the scale d^(β/α). `gaussian` has the variogram d^β. */
export function wallSampler(walls: Walls, alpha: number, beta: number, gaussian: Sampler): Sampler {
  const step = Math.max(walls.step, (walls.measure * walls.runs) / MOST_RUNS);
  const densest = Math.max(DENSE / step, 1 / walls.measure);
  const weighted = (rate: number, weigh: (random: Random) => number): Sampler['draw'] =>
    drawBoards(walls, beta, densest, rate, weigh);
  const sampler = seriesOfSets({ stepMeasure: step ** beta, weighted, gaussian }, alpha);
  if (!sampler.truncated) return sampler;
  const range = `The error is that of points at least ${Number(step.toPrecision(2))} apart.`;
  return {
    ...sampler,
    error: sampler.error + (beta < 1 ? Math.exp(-2 * DENSE) / Math.E : 0),
    notes: [...(sampler.notes ?? []), range],
  };
}
