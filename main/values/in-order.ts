// Bare numbers, in the order in which a simulation writes them.
import type { Settings } from '#shared/parameters.ts';
import { product } from '#shared/spaces/grid.ts';
import type { CurvedSpace } from '#shared/spaces/point-set.ts';
import type { Source } from '#shared/spaces/source.ts';
import { findColumn } from '../tables/columns.ts';
import { HOW_TO_PLACE } from './at-places.ts';
import { refuse, warnOf, withGaps, type Offer, type Placed } from './reading.ts';

export interface Numbers {
  /** Width, height and frames. */
  size: number[];
  values: Float64Array;
}

type Layout = Omit<Placed, 'values'> & { points: number };

/** Rows this short are more likely coordinates with a value than a ring or a field. */
const NARROW = 4;

/** Of a graph with as many points inside each edge as make up the count. */
export function settingsFor(source: Source, count: number): Settings {
  const nodes = source.labels.length;
  const edgePoints = source.kind === 'graph' ? (count - nodes) / source.edges.length : 0;
  if (count === nodes) return {};
  if (Number.isInteger(edgePoints) && edgePoints > 0) return { edgePoints };
  throw refuse(
    `There are ${count} values, and ${source.name} has ${nodes} points. For values at some of ` +
      'them, as at a tree’s tips, give a table with a column of names.',
  );
}

function onSource(source: Source, [width, height]: number[]): Layout {
  const nodes = source.labels.length;
  const points = width * height === nodes ? nodes : width;
  const notes = [`The values are taken in the order of the points of ${source.name}.`];
  return {
    points,
    size: [nodes],
    settings: settingsFor(source, points),
    source,
    notes,
    warnings: [],
  };
}

function onGeneratedTree(points: number, settings: Settings): Layout {
  const inner = Number(settings.edgePoints ?? 0);
  const nodes = (points + inner) / (1 + inner);
  if (!Number.isInteger(nodes)) {
    throw refuse(`No tree with ${inner} points inside each edge has ${points} points.`);
  }
  const message =
    'No tree was given, so the values are put on the random tree that a simulation makes by ' +
    'default. For any other, give its file (--from), or its shape and seed ' +
    '(--tree-shape and --tree-seed).';
  const isTold = 'treeShape' in settings || 'treeSeed' in settings;
  const warnings = isTold ? [] : [{ code: 'assumed-tree', message }];
  return { points, size: [nodes], settings, notes: [], warnings };
}

function onGrid(space: CurvedSpace, [width, height]: number[], settings: Settings): Layout {
  if (space === 'circle') {
    const notes = [`Read as ${width} equally spaced points round the circle.`];
    return { points: width, size: [width], settings, notes, warnings: [] };
  }
  if (height < 2) throw refuse(`One list of values has no places. ${HOW_TO_PLACE[space]}`);
  const reach =
    space === 'sphere'
      ? 'from pole to pole'
      : `out to ${'radius' in settings ? `a radius of ${settings.radius}` : 'the default radius (--radius gives another)'}`;
  const notes = [`Read as ${height} rings of ${width} points, ${reach}.`];
  return { points: width * height, size: [width, height], settings, notes, warnings: [] };
}

/** Several fields in one array are its columns, numbered from 1. */
export function offerInOrder(
  { size: stored, values }: Numbers,
  space: CurvedSpace,
  settings: Settings,
  source?: Source,
): Offer {
  const size = stored[0] === 1 && stored[2] === 1 ? [stored[1], 1] : stored;
  const isPlaceless = !source && (space === 'metric' || space === 'projective');
  if (isPlaceless || (size[0] <= NARROW && product(size) !== source?.labels.length)) {
    throw refuse(`Nothing says where the values lie. ${HOW_TO_PLACE[space]}`);
  }
  const { points, ...layout } = source
    ? onSource(source, size)
    : space === 'tree'
      ? onGeneratedTree(size[0], settings)
      : onGrid(space, size, settings);
  const indices = Array.from({ length: values.length / points }, (_, i) => i);
  return {
    indices,
    columns: indices.map((i) => String(i + 1)),
    find: (wanted) => findColumn(null, indices.length, wanted),
    read(index) {
      const field = withGaps(values.subarray(index * points, (index + 1) * points));
      const gaps = field.flatMap((value, i) => (value === null ? [String(i + 1)] : []));
      const missing = warnOf('missing-values', 'Points with no value are left out', gaps);
      const column = indices.length > 1 ? String(index + 1) : null;
      return { ...layout, column, values: field, warnings: [...layout.warnings, ...missing] };
    },
  };
}
