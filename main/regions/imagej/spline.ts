import { distance, type Point } from './curves.ts';

/** ImageJ closes its spline by running on for this many nodes at either end. */
const OVERLAP = 7;
const FEWEST_SAMPLES = 100;
const MOST_SAMPLES = 2 ** 17;
/** Keeps a repeated vertex from dividing by zero. */
const SHORTEST_STEP = 0.001;

/** The second derivatives of the natural cubic spline, by the Thomas algorithm. */
function curvatures(knots: number[], values: number[]): Float64Array {
  const [upper, second] = [new Float64Array(knots.length), new Float64Array(knots.length)];
  for (let i = 1; i < knots.length - 1; i++) {
    const [before, after] = [knots[i] - knots[i - 1], knots[i + 1] - knots[i]];
    const bend = (values[i + 1] - values[i]) / after - (values[i] - values[i - 1]) / before;
    const pivot = 2 * (before + after) - before * upper[i - 1];
    upper[i] = after / pivot;
    second[i] = (6 * bend - before * second[i - 1]) / pivot;
  }
  for (let i = knots.length - 2; i > 0; i--) second[i] -= upper[i] * second[i + 1];
  return second;
}

/** `times` must not decrease. */
function interpolate(knots: number[], values: number[], times: number[]): number[] {
  const second = curvatures(knots, values);
  let i = 0;
  return times.map((time) => {
    while (i < knots.length - 2 && knots[i + 1] < time) i++;
    const step = knots[i + 1] - knots[i];
    const b = (time - knots[i]) / step;
    const a = 1 - b;
    const sag = ((a ** 3 - a) * second[i] + (b ** 3 - b) * second[i + 1]) * (step ** 2 / 6);
    return a * values[i] + b * values[i + 1] + sag;
  });
}

export type Tool = 'polygon' | 'freehand' | 'wand';

/** ImageJ averages a freehand outline over three vertices, and finds no length for the wand's. */
function perimeterOf(ring: Point[], tool: Tool): number {
  if (tool === 'wand') return 0;
  const mean = (i: number, axis: number): number =>
    (ring[i - 1][axis] + ring[i][axis] + ring[i + 1][axis]) / 3;
  const path = ring.map((point, i): Point =>
    tool === 'polygon' || i === 0 || i === ring.length - 1 ? point : [mean(i, 0), mean(i, 1)],
  );
  return path.reduce((sum, point, i) => sum + distance(point, path[(i + 1) % path.length]), 0);
}

/** The outline that "Fit Spline" gives a polygon: centripetal knots, a sample every two pixels. */
export function closedSpline(vertices: Point[], tool: Tool): Point[] {
  const count = vertices.length;
  const overlap = Math.min(OVERLAP, count);
  const nodes = [...vertices.slice(-overlap), ...vertices, ...vertices.slice(0, overlap)];
  nodes.push(vertices[overlap % count]);
  const sides = nodes.slice(1).map((node, i) => distance(nodes[i], node));
  const knots = [0];
  sides.forEach((side, i) => knots.push(knots[i] + Math.max(Math.sqrt(side), SHORTEST_STEP)));

  const perimeter = perimeterOf(vertices, tool);
  const length = Math.min(Math.max(Math.floor(perimeter / 2), FEWEST_SAMPLES), MOST_SAMPLES);
  const [start, end] = [knots[overlap], knots[overlap + count]];
  const times = Array.from({ length }, (_, i) => start + ((end - start) * i) / (length - 1));
  const [xs, ys] = [0, 1].map((axis) =>
    interpolate(
      knots,
      nodes.map((node) => node[axis]),
      times,
    ),
  );
  return xs.map((x, i) => [x, ys[i]]);
}
