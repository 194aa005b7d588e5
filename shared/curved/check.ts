// Compares one drawn field with its law.
import type { FieldCheck } from '../contract/fields.ts';
import { averagerOf, lagsUpTo } from '../models/check.ts';
import type { PointSet } from '../spaces/point-set.ts';
import type { Rings } from '../spaces/rings.ts';
import type { CurvedField } from './simulate.ts';

type Pair = [number, number];

const MOST_PAIRS = 20000;
/** A law can be dear to evaluate, and at one distance it varies slowly if at all. */
const THEORY_PAIRS = { radial: 2000, other: 24 };
const ANCHORS = 150;

const spreadOver = (total: number, most: number): number[] =>
  Array.from({ length: Math.min(total, most) }, (_, i) =>
    Math.floor(((i + 0.5) * total) / Math.min(total, most)),
  );

/** Along the circle, or along the meridians or rays, which are geodesics. */
function pairsOnRings({ space, width, radii }: Rings): Pair[][] {
  const [length, stride] = space === 'circle' ? [width, 1] : [radii.length, width];
  return lagsUpTo(length / 2).map((lag) =>
    spreadOver((length - lag) * stride, MOST_PAIRS).map((n): Pair => [n, n + lag * stride]),
  );
}

/** Each of some points with its 1st, 2nd, 4th, … nearest others, grouped by octaves of distance. */
function pairsByDistance({ points, distance }: PointSet): Pair[][] {
  const groups = new Map<number, Pair[]>();
  for (const centre of spreadOver(points, Math.min(ANCHORS, Math.ceil(3e6 / points)))) {
    const distances = Float64Array.from({ length: points }, (_, n) => distance(centre, n));
    const sorted = distances.toSorted();
    for (const rank of lagsUpTo(points - 1).filter((rank) => sorted[rank] > 0)) {
      const octave = Math.round(Math.log2(sorted[rank]));
      if (!groups.has(octave)) groups.set(octave, []);
      groups.get(octave)?.push([centre, distances.indexOf(sorted[rank])]);
    }
  }
  return [...groups].sort(([a], [b]) => a - b).map(([, pairs]) => pairs);
}

const LABELS = {
  circle: 'Along the circle',
  sphere: 'Along the meridians',
  hyperbolic: 'Along the rays',
};

/** Of the first field, if there are several. */
export function checkCurved({ set, law, values, accuracy }: CurvedField): FieldCheck {
  const { holder, dimension, stability } = law;
  const { term, mean, measured } = averagerOf(stability);
  const over = (pairs: Pair[], of: (a: number, b: number) => number): number =>
    pairs.reduce((total, [a, b]) => total + of(a, b), 0) / pairs.length;
  const points = (set.rings ? pairsOnRings(set.rings) : pairsByDistance(set)).map((pairs) => {
    const most = THEORY_PAIRS[law.radial || !set.rings ? 'radial' : 'other'];
    const sample = spreadOver(pairs.length, most).map((n) => pairs[n]);
    return {
      distance: over(sample, set.distance),
      measured: measured(over(pairs, (a, b) => term((values[a] - values[b]) ** 2))),
      theory: mean(over(sample, (a, b) => term(law.variogram(a, b)))),
    };
  });
  const label = set.rings ? LABELS[set.rings.space] : 'Pairs of points';
  return {
    holder,
    dimension,
    stability,
    variograms: [{ label, points }],
    topothesy: null,
    spectrum: accuracy.spectrum,
  };
}
