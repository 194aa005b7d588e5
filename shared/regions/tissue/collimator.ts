import { areaWhere, quantilesOf, sizeOf, type Area } from './areas.ts';
import type { Cells } from './cells.ts';

/** x cos θ + y sin θ = offset, in cells from the centre. The normal points to the bright side. */
interface Line {
  angle: number;
  offset: number;
  votes: number;
}

const ANGLES = 720;
/** A cell votes for the lines that lie within this many steps of its own edge's direction. */
const SWAY = 24;
/** An edge is the difference across twice this many cells, and at least this share of the range. */
const REACH = 2;
const EDGE = 0.06;
const BREADTH = [1, 2, 2, 2, 1];
/** How much of the image's shorter side a blade's edge must run along. */
const LENGTH = 0.4;
const MOST_LINES = 24;
/** Less of the image than this beyond an edge is too little to judge, if it runs along a side. */
const SLIVER = 0.01;

const COSINES = Array.from({ length: ANGLES }, (_, k) => Math.cos((2 * Math.PI * k) / ANGLES));
const SINES = Array.from({ length: ANGLES }, (_, k) => Math.sin((2 * Math.PI * k) / ANGLES));

function offsetOf({ width, height }: Cells, cell: number, angle: number): number {
  const [x, y] = [(cell % width) - width / 2, Math.floor(cell / width) - height / 2];
  return x * COSINES[angle] + y * SINES[angle];
}

/** The cells at which an edge is steepest, each with the direction in which it rises. */
function findEdges({ width, height, mean }: Cells, least: number): [number, number][] {
  const rise = (i: number, step: number): number => mean[i + REACH * step] - mean[i - REACH * step];
  // Two single differences would turn a sharp edge towards the diagonal.
  const broadRise = (i: number, step: number, aside: number): number =>
    BREADTH.reduce((sum, weight, k) => sum + weight * rise(i + (k - REACH) * aside, step), 0);
  const edges: [number, number][] = [];
  for (let y = REACH + 1; y < height - REACH - 1; y++) {
    for (let i = y * width + REACH + 1; i < (y + 1) * width - REACH - 1; i++) {
      const dx = rise(i, 1);
      const dy = rise(i, width);
      if (!(dx * dx + dy * dy > least * least)) continue;
      const step = Math.abs(dx) > Math.abs(dy) ? 1 : width;
      // A sharp edge rises equally across several cells, so the nearer cells decide.
      const steepness = (at: number): number =>
        Math.abs(rise(at, step) + mean[at + step] - mean[at - step]);
      if (steepness(i) < steepness(i - step) || steepness(i) <= steepness(i + step)) continue;
      const direction = Math.atan2(broadRise(i, width, 1), broadRise(i, 1, width));
      if (Number.isFinite(direction)) {
        edges.push([i, Math.round((direction / (2 * Math.PI)) * ANGLES) + ANGLES]);
      }
    }
  }
  return edges;
}

/** Long straight edges, the best supported first, by the Hough transform (Duda and Hart, 1972). */
function findLines(cells: Cells, range: number): Line[] {
  const span = Math.ceil(Math.hypot(cells.width, cells.height)) + 4;
  const votes = new Uint16Array(ANGLES * span);
  for (const [cell, direction] of findEdges(cells, EDGE * range)) {
    for (let k = direction - SWAY; k <= direction + SWAY; k++) {
      const angle = k % ANGLES;
      const before = angle * span + Math.floor(offsetOf(cells, cell, angle)) + (span >> 1);
      votes[before]++;
      votes[before + 1]++;
    }
  }
  const lines: Line[] = [];
  const fewest = LENGTH * Math.min(cells.width, cells.height);
  for (let i = 0; i < votes.length; i++) {
    if (votes[i] < fewest) continue;
    lines.push({ angle: Math.floor(i / span), offset: (i % span) - (span >> 1), votes: votes[i] });
  }
  const distinct: Line[] = [];
  for (const line of lines.sort((a, b) => b.votes - a.votes)) {
    const isLike = ({ angle, offset }: Line): boolean =>
      COSINES[Math.abs(angle - line.angle)] > 0.99 && Math.abs(offset - line.offset) < 4 * REACH;
    if (distinct.length < MOST_LINES && !distinct.some(isLike)) distinct.push(line);
  }
  return distinct;
}

/**
 * What lies in the shadow of a collimator's blades: beyond a sharp straight edge, bright all the way
 * to the border, and with little detail. The edge of a long bone has soft tissue or air beyond it.
 */
export function findCollimated(cells: Cells, blank: Area, detail: Float64Array): Area {
  const level = quantilesOf(
    cells.mean,
    areaWhere(cells, () => true),
  );
  const [low, range] = [level(0.01), level(0.99) - level(0.01)];
  const shaded = areaWhere(cells, () => false);
  for (const { angle, offset } of findLines(cells, range)) {
    const beyond = (by: number): Area =>
      areaWhere(cells, (i) => offsetOf(cells, i, angle) > offset + by);
    const far = beyond(3 * REACH);
    const darker = (share: number): number =>
      sizeOf(areaWhere(cells, (i) => far[i] && cells.mean[i] < low + share * range)) / sizeOf(far);
    const isSquare = Math.min(Math.abs(COSINES[angle]), Math.abs(SINES[angle])) < 0.02;
    const isSliver = isSquare && sizeOf(far) < SLIVER * far.length;
    if (!isSliver && !(darker(1 / 3) < 0.1 && darker(0.85) < 0.5)) continue;

    const [near, past] = [beyond(-REACH), beyond(REACH)];
    const usual = quantilesOf(
      detail,
      areaWhere(cells, (i) => !near[i] && !blank[i]),
    );
    const edge = areaWhere(cells, (i) => near[i] && !past[i]);
    const sharpness = quantilesOf(detail, edge)(0.5) / usual(0.5);
    const busyness = quantilesOf(detail, far)(0.9) / usual(0.9);
    // So few photons pass a blade that its shadow can be noisier than the tissue.
    const isEmpty = isSliver || busyness < 0.5 || (sharpness > 10 && darker(0.75) < 0.05);
    if (isEmpty && sharpness > 2) near.forEach((isBeyond, i) => (shaded[i] |= isBeyond));
  }
  return shaded;
}
