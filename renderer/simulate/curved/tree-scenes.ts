// A tree in rows or round a circle. A branch is to scale, and a fork is drawn across the branches.
import type { GeometryOf } from '#shared/contract/fields.ts';
import type { Size } from '#shared/raster/frame.ts';
import { clamp, type Point } from '../../viewer/view.ts';
import { ticksOf } from '../views/ticks.ts';
import { degreesOf, LETTER_WIDTH, LINE_HEIGHT, shortName } from './names.ts';
import { extentOf, floatsOf, framingOf, integersOf, isThumbnail, onScreen } from './scene.ts';
import type { Camera, Label, Overlay, Scene } from './scene.ts';
import { alone, type Sheet } from './sheet.ts';

type Tree = GeometryOf<'tree'>;

/** How depths and rows lie on the screen. */
interface Spread {
  x(depth: number, row: number): number;
  y(depth: number, row: number): number;
  /** The screen pixels between rows at a depth. */
  gap(depth: number): number;
  /** How many straight pieces a fork needs. */
  pieces(depth: number, rows: number): number;
  /** The way that a branch points, in degrees clockwise. */
  slant(row: number): number;
  axis?: Overlay;
}

function nameRoom({ labels, tips }: Tree): number {
  const longest = integersOf(tips).reduce(
    (most, tip) => Math.max(most, labels[tip]?.length ?? 0),
    0,
  );
  return LETTER_WIDTH * shortName('n'.repeat(longest)).length;
}

function treeScene(tree: Tree, spread: Spread, deepest: number, screen: Size): Scene {
  const [places, ends] = [floatsOf(tree.places), integersOf(tree.edges)];
  const { x, y, gap } = spread;
  const { inner } = tree;
  const nodes = places.length / 2;
  const radius = clamp(gap(0.6 * deepest) / 4.5, isThumbnail(screen) ? 1 : 0.5, 3);
  const childOf = (a: number, b: number): number => (places[2 * b] < places[2 * a] ? a : b);

  function paintEdges(sheet: Sheet): void {
    let [lastParent, lastX, lastY] = [-1, 0, 0];
    for (let e = 0; 2 * e < ends.length; e++) {
      const from = ends[2 * e];
      const to = ends[2 * e + 1];
      const child = childOf(from, to);
      const parent = from + to - child;
      const depth = places[2 * parent];
      const row = places[2 * child + 1];
      const endX = x(places[2 * child], row);
      const endY = y(places[2 * child], row);
      // Sisters that end in one pixel, as thousands do in a star, are drawn once.
      const apart = Math.abs(endX - lastX) + Math.abs(endY - lastY);
      if (parent === lastParent && apart * sheet.ratio < 0.7) continue;
      lastParent = parent;
      lastX = endX;
      lastY = endY;
      const rows = places[2 * parent + 1] - row;
      const pieces = spread.pieces(depth, Math.abs(rows));
      for (let n = 0; n < pieces; n++) {
        const a = row + (rows * n) / pieces;
        const b = a + rows / pieces;
        sheet.line(x(depth, a), y(depth, a), x(depth, b), y(depth, b), radius, alone(parent));
      }
      const start = places[2 * from];
      const end = places[2 * to];
      const chain = { from, to, first: nodes + e * inner, inner };
      sheet.line(x(start, row), y(start, row), x(end, row), y(end, row), radius, chain);
    }
  }

  function placeOf(point: number): Point {
    let [depth, row] = places.subarray(2 * point);
    if (point >= nodes) {
      const [from, to] = ends.subarray(2 * Math.floor((point - nodes) / inner));
      const share = (((point - nodes) % inner) + 1) / (inner + 1);
      depth = (1 - share) * places[2 * from] + share * places[2 * to];
      row = places[2 * childOf(from, to) + 1];
    }
    return [x(depth, row), y(depth, row)];
  }

  function nameOf(tip: number): Label[] {
    if (!tree.labels[tip] || gap(places[2 * tip]) < LINE_HEIGHT) return [];
    const [at, slant] = [placeOf(tip), spread.slant(places[2 * tip + 1])];
    if (!onScreen(at, screen)) return [];
    const text = shortName(tree.labels[tip]);
    const leftwards = slant > 90 && slant < 270;
    return [
      { at, text, anchor: leftwards ? 'end' : 'start', slant: slant - (leftwards ? 180 : 0) },
    ];
  }

  return {
    placeOf,
    paint: (sheet) =>
      sheet.cased(radius, () => {
        paintEdges(sheet);
        for (let node = 0; radius > 1 && node < nodes; node++) {
          sheet.dot(...placeOf(node), 1.7 * radius, node);
        }
      }),
    overlay() {
      const roomy = tree.labels.length > 0 && gap(deepest) >= LINE_HEIGHT;
      const names = roomy ? [...integersOf(tree.tips)].flatMap(nameOf) : [];
      return { ...spread.axis, labels: [...names, ...(spread.axis?.labels ?? [])] };
    },
  };
}

const AXIS_HEIGHT = 44;

/** Zooming spreads the rows alone, so that the root and the names both stay in sight. */
export function rowScene(tree: Tree, { zoom, pan }: Camera, screen: Size): Scene {
  const { width, height } = screen;
  const [deepest, lastRow] = extentOf(floatsOf(tree.places));
  const gap = (zoom * Math.max(height - 14 - AXIS_HEIGHT, 1)) / (lastRow + 1);
  const length = width - 52 - Math.min(nameRoom(tree), width / 3);
  const x = (depth: number): number => 24 + (length * depth) / (deepest || 1);
  const middle = height / 2 + pan[1] + (zoom * (14 - AXIS_HEIGHT)) / 2;
  const ticks = ticksOf([0, deepest], length / 60);
  const axis: Overlay = {
    grid: ticks.map(({ along }) => `M${x(along * deepest)} 0V${height - 36}`).join(''),
    labels: [
      ...ticks.map(({ along, label }): Label => ({
        at: [x(along * deepest), height - 27],
        text: label,
      })),
      { at: [x(deepest / 2), height - 11], text: 'Distance from the root' },
    ],
  };
  const y = (_: number, row: number): number => middle + gap * (row - lastRow / 2);
  const spread = { x, y, gap: () => gap, pieces: () => 1, slant: () => 0, axis };
  return treeScene(tree, spread, deepest, screen);
}

export function radialScene(tree: Tree, camera: Camera, screen: Size): Scene {
  const [deepest, lastRow] = extentOf(floatsOf(tree.places));
  const perRow = (2 * Math.PI) / (lastRow + 1);
  const named = !isThumbnail(screen) && (perRow * screen.height) / 2 > LINE_HEIGHT;
  const margin = 20 + (named ? nameRoom(tree) : 0);
  const half = deepest || 1;
  const { scale, centre } = framingOf([half, half], camera, screen, [margin, margin]);
  const spread: Spread = {
    x: (depth, row) => centre[0] + scale * depth * Math.cos(perRow * row),
    y: (depth, row) => centre[1] + scale * depth * Math.sin(perRow * row),
    gap: (depth) => scale * depth * perRow,
    // A chord of angle δ strays r·δ²/8 from its arc, which this holds to a quarter of a pixel.
    pieces: (depth, rows) => Math.ceil(perRow * rows * Math.sqrt((scale * depth) / 2)),
    slant: (row) => degreesOf(perRow * row),
  };
  return treeScene(tree, spread, deepest, screen);
}
