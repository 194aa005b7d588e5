import { HurstError } from '../errors.ts';
import type { Rings } from './rings.ts';
import type { Tree } from './tree.ts';

export const CURVED_SPACES = [
  'sphere',
  'circle',
  'hyperbolic',
  'tree',
  'metric',
  'projective',
] as const;
export type CurvedSpace = (typeof CURVED_SPACES)[number];

export const isCurved = (space: string): space is CurvedSpace =>
  CURVED_SPACES.some((name) => name === space);

export interface Metric {
  points: number;
  distance(i: number, j: number): number;
}

export type Edge = [from: number, to: number, length: number];

/** Finitely many points of a space that is not flat. The first is the origin. */
export interface PointSet extends Metric {
  space: CurvedSpace;
  /** Point by point: unit vectors, or places on the hyperboloid with t last. */
  coordinates?: { axes: number; values: Float64Array };
  labels?: string[];
  /** Where the points are a grid, ring after ring. */
  rings?: Rings;
  /** Of a tree or a graph, between neighbouring points. */
  edges?: Edge[];
  tree?: Tree;
}

export const nameOf = (labels: string[] | undefined, index: number): string =>
  labels?.[index] ? `"${labels[index]}"` : `point ${index + 1}`;

export const badSpace = (name: string, fault: string): HurstError =>
  new HurstError('invalid-space', `${name}: ${fault}`);
