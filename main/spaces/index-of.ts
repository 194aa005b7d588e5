import type { Simulation } from '#shared/contract/simulation.ts';
import type { FractionalIndex } from '#shared/contract/spaces.ts';
import { HurstError } from '#shared/errors.ts';
import { resolveSettings } from '#shared/parameters.ts';
import type { Progress } from '#shared/progress.ts';
import {
  checkedSize,
  countPoints,
  pointSetOf,
  spaceParameters,
  type SpaceRequest,
} from '#shared/spaces/curved.ts';
import { fractionalIndex } from '#shared/spaces/fractional-index.ts';
import { badSpace, isCurved, type Metric } from '#shared/spaces/point-set.ts';
import type { SpaceFile } from './read-space.ts';

/** The time grows as the cube of the points, and is about a minute for this many. */
export const MOST_INDEXED = 2000;

function checkCount(points: number, name?: string): void {
  if (points <= MOST_INDEXED) return;
  const message = `The fractional index is computed on at most ${MOST_INDEXED} points, not on ${points}.`;
  throw new HurstError('too-large', name ? `${name}: ${message}` : message);
}

/** The simulation's points, if they are few enough. Its model and that model's settings play no part. */
export function pointsToIndex({
  space,
  size,
  source,
  settings,
}: Pick<Simulation, 'space' | 'size' | 'source' | 'settings'>): SpaceRequest {
  if (!isCurved(space)) {
    const message = `The index is computed on spaces that are not flat, and "${space}" is not one.`;
    throw new HurstError('invalid-parameter', message);
  }
  const parameters = spaceParameters(space, source?.kind);
  const own = Object.entries(settings).filter(([name]) => name in parameters);
  const request = {
    space,
    source,
    size: checkedSize({ space, size, source }),
    settings: resolveSettings(parameters, Object.fromEntries(own)),
  };
  checkCount(countPoints(request), source?.name);
  return request;
}

export function indexOf(metric: Metric, progress: Progress): FractionalIndex {
  const index = fractionalIndex(metric, progress);
  const { points } = metric;
  if (index === Infinity) return { points, fractionalIndex: null, maxHurst: null };
  return { points, fractionalIndex: index, maxHurst: index / 2 };
}

/** The tips of a tree, with the distances along its branches. */
export function tipsOf({ source, tips: known }: SpaceFile): Metric {
  if (source.kind !== 'graph') throw badSpace(source.name, 'it is not a tree, so it has no tips.');
  const degrees = new Int32Array(source.labels.length);
  for (const [from, to] of source.edges) for (const end of [from, to]) degrees[end]++;
  const tips = known ?? [...degrees.keys()].filter((node) => degrees[node] === 1);
  checkCount(tips.length, source.name);
  const { distance } = pointSetOf({ space: 'tree', source, size: [degrees.length], settings: {} });
  if (tips.length < 2) throw badSpace(source.name, 'it has only one tip.');
  return { points: tips.length, distance: (i, j) => distance(tips[i], tips[j]) };
}
