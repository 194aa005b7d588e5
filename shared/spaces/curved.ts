// What each space that is not flat asks of a request, and the points that it gives.
import * as z from 'zod';
import { HurstError } from '../errors.ts';
import type { Parameter, Parameters, Settings } from '../parameters.ts';
import { embeddedSet, ownPoints } from './embedded.ts';
import { graphSet } from './graph.ts';
import { product } from './grid.ts';
import { matrixSet } from './matrix.ts';
import { badSpace, type CurvedSpace, type PointSet } from './point-set.ts';
import { ringCoordinates, ringsOf, type RingSpace } from './rings.ts';
import type { Source } from './source.ts';
import { growTree, TREE_SHAPES } from './tree.ts';

export interface SpaceFacts {
  title: string;
  /** As in "on the sphere". */
  phrase: string;
  /** Null if its points can only come from a file. */
  usualSize: number[] | null;
  /** What each number of a size counts. */
  sizeNames: string[];
  sources: Source['kind'][];
}

const ON_RINGS = ['Points on a ring', 'Rings'];

// prettier-ignore
export const SPACE_FACTS: Record<CurvedSpace, SpaceFacts> = {
  sphere: { title: 'Sphere', phrase: 'the sphere', usualSize: [256, 128], sizeNames: ON_RINGS, sources: ['points'] },
  circle: { title: 'Circle', phrase: 'the circle', usualSize: [1024], sizeNames: ['Points'], sources: ['points'] },
  hyperbolic: { title: 'Hyperbolic disc', phrase: 'hyperbolic space', usualSize: [512, 96], sizeNames: ON_RINGS, sources: ['points'] },
  tree: { title: 'Tree', phrase: 'this tree', usualSize: [127], sizeNames: ['Nodes'], sources: ['graph'] },
  metric: { title: 'Graph or distance matrix', phrase: 'this metric', usualSize: null, sizeNames: [], sources: ['graph', 'matrix'] },
  projective: { title: 'Projective space', phrase: 'these projective points', usualSize: null, sizeNames: [], sources: ['points'] },
};

export function countParameter(
  label: string,
  help: string,
  min: number,
  max: number,
  initial: number,
): Parameter<number> {
  const message = `give a whole number from ${min} to ${max}.`;
  const schema = z.int(message).min(min, message).max(max, message);
  return { label, help, control: { kind: 'number', min, max, step: 1 }, schema, initial };
}

const RADII = 'give a radius from 0.001 to 12.';

const radius: Parameter<number> = {
  label: 'Radius',
  help: 'The hyperbolic distance from the centre to the last ring.',
  control: { kind: 'number', min: 0.2, max: 6, step: 0.1, slider: 'linear' },
  schema: z.number(RADII).min(0.001, RADII).max(12, RADII),
  initial: 3,
};

const edgePoints = countParameter(
  'Points inside each edge',
  'They are equally spaced, and come after the nodes.',
  0,
  1000,
  0,
);

const generated: Parameters = {
  treeShape: {
    label: 'Shape of the tree',
    help: 'Every edge has length 1.',
    control: {
      kind: 'choice',
      choices: TREE_SHAPES.map((value) => ({
        value,
        label: value[0].toUpperCase() + value.slice(1),
      })),
    },
    schema: z.enum(TREE_SHAPES, `choose from: ${TREE_SHAPES.join(', ')}.`),
    initial: 'random',
  },
  treeSeed: countParameter(
    'Seed of the tree',
    'Picks the random tree, apart from the field.',
    0,
    2 ** 32,
    1,
  ),
};

/** The settings that belong to the space, with the kind of file that it is read from, if any. */
export function spaceParameters(space: CurvedSpace, source?: Source['kind']): Parameters {
  if (source) return source === 'graph' ? { edgePoints } : {};
  if (space === 'tree') return { ...generated, edgePoints };
  return space === 'hyperbolic' ? { radius } : {};
}

/** With `settings` that have passed `spaceParameters`. */
export interface SpaceRequest {
  space: CurvedSpace;
  size: number[];
  source?: Source;
  settings: Settings;
}

const KINDS = { graph: 'a tree or a graph', matrix: 'a distance matrix', points: 'coordinates' };

/** The size with a number for each axis. A file has as many points as it has. */
export function checkedSize({ space, size, source }: Omit<SpaceRequest, 'settings'>): number[] {
  const { sources, usualSize, sizeNames } = SPACE_FACTS[space];
  const needs = `the space "${space}" takes ${sources.map((kind) => KINDS[kind]).join(' or ')}`;
  if (source) {
    if (!sources.includes(source.kind))
      throw badSpace(source.name, `it holds ${KINDS[source.kind]}, but ${needs}.`);
    if (source.labels.length < 2) throw badSpace(source.name, 'it has only one point.');
    return [source.labels.length];
  }
  if (!usualSize) throw new HurstError('invalid-parameter', `Give a file: ${needs}.`);
  const sides = size.length === 1 ? usualSize.map(() => size[0]) : size;
  if (sides.length === usualSize.length && sides.every((side) => side >= 2)) return sides;
  const wanted = sizeNames.join(' and ').toLowerCase();
  throw new HurstError(
    'invalid-parameter',
    `The size gives the ${wanted}, from 2 up, and ${size.join('×')} does not.`,
  );
}

/** The axes of one field's values, slowest first. */
export function shapeOn({ space, size, source, settings }: SpaceRequest): number[] {
  if (!('edgePoints' in settings)) return size.toReversed();
  const edges = source?.kind === 'graph' ? source.edges.length : space === 'tree' ? size[0] - 1 : 0;
  return [size[0] + edges * Number(settings.edgePoints)];
}

export const countPoints = (request: SpaceRequest): number => product(shapeOn(request));

export function pointSetOf({ space, size, source, settings }: SpaceRequest): PointSet {
  if (source?.kind === 'points') return ownPoints(space, source);
  if (source?.kind === 'matrix') return matrixSet(source);
  if (space === 'tree' || space === 'metric') {
    const shape = settings.treeShape as (typeof TREE_SHAPES)[number];
    const graph = source ?? {
      kind: 'graph',
      name: 'The tree',
      labels: Array<string>(size[0]).fill(''),
      edges: growTree(size[0], shape, Number(settings.treeSeed)),
    };
    return graphSet(space, graph, Number(settings.edgePoints ?? 0));
  }
  const rings = ringsOf(space as RingSpace, size, Number(settings.radius));
  return { ...embeddedSet(space, space === 'circle' ? 2 : 3, ringCoordinates(rings)), rings };
}
