// A graph, or any points, as they have been laid out in the plane.
import type { GeometryOf } from '#shared/contract/fields.ts';
import type { Size } from '#shared/raster/frame.ts';
import { clamp, type Point } from '../../viewer/view.ts';
import { LETTER_WIDTH, LINE_HEIGHT, shortName } from './names.ts';
import { extentOf, floatsOf, framingOf, integersOf, onScreen } from './scene.ts';
import type { Camera, Label, Scene } from './scene.ts';
import { dotRadius } from './surface-scene.ts';

/** With more points in sight than this, names would hide the colours. */
const MOST_NAMED = 64;

/** Leaves out each name that would lie on an earlier one. */
function uncrowded(labels: Label[]): Label[] {
  const clash = (a: Label, b: Label): boolean =>
    Math.abs(a.at[1] - b.at[1]) < LINE_HEIGHT &&
    Math.abs(a.at[0] - b.at[0]) < LETTER_WIDTH * ((a.at[0] < b.at[0] ? a : b).text.length + 1);
  const kept: Label[] = [];
  for (const label of labels) if (!kept.some((other) => clash(label, other))) kept.push(label);
  return kept;
}

export function graphScene(
  geometry: GeometryOf<'graph' | 'embedding'>,
  camera: Camera,
  screen: Size,
): Scene {
  const { edges, inner } = 'edges' in geometry ? geometry : { edges: new Uint8Array(), inner: 0 };
  const [places, ends] = [floatsOf(geometry.places), integersOf(edges)];
  const nodes = places.length / 2;
  const margins: Point = [geometry.labels.length > 0 ? 80 : 24, 44];
  const { show, scale } = framingOf(extentOf(places), camera, screen, margins);
  const radius = dotRadius(scale, nodes);
  const thickness = clamp(radius / 2.6, 0.5, 3);

  function placeOf(point: number): Point {
    if (point < nodes) return show([places[2 * point], places[2 * point + 1]]);
    const [from, to] = ends.subarray(2 * Math.floor((point - nodes) / inner));
    const [[ax, ay], [bx, by]] = [placeOf(from), placeOf(to)];
    const share = (((point - nodes) % inner) + 1) / (inner + 1);
    return [ax + share * (bx - ax), ay + share * (by - ay)];
  }

  return {
    placeOf,
    paint(sheet) {
      sheet.cased(thickness, () => {
        for (let e = 0; 2 * e < ends.length; e++) {
          const chain = { from: ends[2 * e], to: ends[2 * e + 1], first: nodes + e * inner, inner };
          sheet.line(...placeOf(chain.from), ...placeOf(chain.to), thickness, chain);
        }
      });
      sheet.cased(radius, () => {
        for (let node = 0; node < nodes; node++) sheet.dot(...placeOf(node), radius, node);
      });
    },
    overlay() {
      const labels: Label[] = [];
      for (const [node, name] of geometry.labels.entries()) {
        const [x, y] = placeOf(node);
        if (!name || !onScreen([x, y], screen)) continue;
        if (labels.length === MOST_NAMED) return { labels: [] };
        labels.push({ at: [x - 1, y - radius - 3], text: shortName(name), anchor: 'start' });
      }
      return { labels: uncrowded(labels) };
    },
  };
}
