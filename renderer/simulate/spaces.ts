import {
  Asterisk,
  Box,
  ChartSpline,
  Circle,
  Disc,
  Globe,
  Network,
  Square,
  Waypoints,
} from '@lucide/vue';
import type { Component } from 'vue';
import { curvedModels } from '#shared/curved/registry.ts';
import { catalogue, type Space } from '#shared/models/catalogue.ts';
import { SPACE_FACTS } from '#shared/spaces/curved.ts';
import { isCurved, type CurvedSpace } from '#shared/spaces/point-set.ts';
import type { Source } from '#shared/spaces/source.ts';
import { capitalised } from '#shared/text/names.ts';

/** In the order that they are offered. */
export const SPACE_ICONS: Record<Space, Component> = {
  line: ChartSpline,
  plane: Square,
  volume: Box,
  circle: Circle,
  sphere: Globe,
  hyperbolic: Disc,
  tree: Network,
  metric: Waypoints,
  projective: Asterisk,
};

export const spaceTitle = (space: string): string =>
  isCurved(space) ? SPACE_FACTS[space].title : capitalised(space);

export const summaryOn = (model: string, space: string): string =>
  (isCurved(space) ? curvedModels : catalogue)[model].summary;

/** What a file for each space holds. */
export const OWN_FILES: Record<CurvedSpace, { noun: string; holds: string }> = {
  circle: { noun: 'points', holds: 'a table of angles or of unit vectors' },
  sphere: { noun: 'points', holds: 'a table of latitudes and longitudes, or of unit vectors' },
  hyperbolic: { noun: 'points', holds: 'a table of points on the hyperboloid' },
  tree: { noun: 'tree', holds: 'a Newick file, or a list of edges' },
  metric: {
    noun: 'graph or matrix',
    holds: 'a list of edges with their lengths, or a square table of distances',
  },
  projective: { noun: 'directions', holds: 'a table with one vector a row, in any dimension' },
};

const numbered = (count: number): number[] => Array.from({ length: count }, (_, n) => n);

const SIDE = 8;
const LINES = 240;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** For the spaces that have no points of their own. Both are of negative type, so every model exists. */
export const EXAMPLES: Partial<Record<string, Source>> = {
  metric: {
    kind: 'graph',
    name: 'Example: a lattice',
    labels: numbered(SIDE * SIDE).map(() => ''),
    edges: numbered(SIDE * SIDE).flatMap((n) =>
      [n % SIDE > 0 ? n - 1 : -1, n - SIDE]
        .filter((other) => other >= 0)
        .map((other): [number, number, number] => [other, n, 1]),
    ),
  },
  // Lines within 45° of an axis are as far apart as their points on the sphere.
  projective: {
    kind: 'points',
    name: 'Example: a cone of lines',
    labels: numbered(LINES).map(() => ''),
    coordinates: numbered(LINES).flatMap((n) => {
      const out = 0.7 * Math.sqrt(n / LINES);
      return [
        out * Math.cos(n * GOLDEN_ANGLE),
        out * Math.sin(n * GOLDEN_ANGLE),
        Math.sqrt(1 - out ** 2),
      ];
    }),
  },
};
