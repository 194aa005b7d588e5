// What the window needs to draw values on a set of points.
import type { Geometry, ShownField } from '../contract/fields.ts';
import { bytesOf } from '../raster/frame.ts';
import { showField } from '../raster/shown-field.ts';
import type { Edge, PointSet } from '../spaces/point-set.ts';
import type { RingSpace } from '../spaces/rings.ts';
import { embed } from './embedding.ts';
import { layOutTree } from './tree-layout.ts';

/** The edges between the nodes, each of which `inner` points have cut into pieces. */
function wholeEdges(pieces: Edge[], inner: number): Edge[] {
  return Array.from({ length: pieces.length / (inner + 1) }, (_, e) => {
    const [from, , length] = pieces[e * (inner + 1)];
    return [from, pieces[e * (inner + 1) + inner][1], length * (inner + 1)];
  });
}

/** The space that the points can be drawn on as they are, if there is one. */
function surfaceOf({ space, coordinates }: PointSet): RingSpace | null {
  if (space !== 'sphere' && space !== 'circle' && space !== 'hyperbolic') return null;
  if (coordinates?.axes === 3) return space;
  return coordinates?.axes === 2 && space !== 'hyperbolic' ? 'circle' : null;
}

function polarPlaces(space: RingSpace, values: Float64Array): Float32Array {
  const axes = space === 'circle' ? 2 : 3;
  const places = new Float32Array((2 * values.length) / axes);
  for (let n = 0; axes * n < values.length; n++) {
    const [x, y, z = 0] = values.subarray(axes * n, axes * (n + 1));
    const girth = Math.hypot(x, y);
    places[2 * n] = space === 'hyperbolic' ? Math.asinh(girth) : Math.atan2(girth, z);
    places[2 * n + 1] = Math.atan2(y, x);
  }
  return places;
}

/** `nodes` counts those of a tree or a graph that has points inside its edges too. */
export function geometryOf(set: PointSet, nodes = set.points): Geometry {
  if (set.rings) return { kind: 'rings', ...set.rings };
  const labels = set.labels?.some(Boolean) ? set.labels.slice(0, nodes) : [];
  const space = surfaceOf(set);
  if (space && set.coordinates) {
    const places = bytesOf(polarPlaces(space, set.coordinates.values));
    return { kind: 'dots', space, places, labels };
  }
  if (!set.edges) {
    const { places, stress } = embed(set);
    return { kind: 'embedding', places: bytesOf(places), labels, stress };
  }
  const added = set.points - nodes;
  const inner = added / (set.edges.length - added);
  const edges = wholeEdges(set.edges, inner);
  const ends = new Int32Array(2 * edges.length).map((_, n) => edges[n >> 1][n % 2]);
  const common = { labels, edges: bytesOf(ends), inner };
  if (set.tree) {
    const { places, tips } = layOutTree(nodes, edges);
    return { kind: 'tree', places: bytesOf(places), tips: bytesOf(tips), ...common };
  }
  const { places, stress } = embed({ points: nodes, distance: set.distance }, edges);
  return { kind: 'graph', places: bytesOf(places), stress, ...common };
}

/** The first field of `values`, with its geometry. Only a grid is ever thinned. */
export function showOnSet(set: PointSet, values: Float64Array, nodes?: number): ShownField {
  if (!set.rings) {
    return { ...showField([set.points], values, Infinity), geometry: geometryOf(set, nodes) };
  }
  const { space, width, radii } = set.rings;
  const shown = showField(space === 'circle' ? [width] : [width, radii.length], values);
  const kept = radii.filter((_, ring) => ring % shown.stride === 0);
  return { ...shown, geometry: { kind: 'rings', space, width: shown.size[0], radii: kept } };
}
