import * as z from 'zod';

const common = {
  /** The file's name. */
  name: z.string(),
  /** One for each point, in order. A point with no name has ''. */
  labels: z.array(z.string()).min(1),
};

/** A user's own space, as read from a file. A run holds it whole, so that it outlives the file. */
export const sourceSchema = z.discriminatedUnion('kind', [
  /** A tree or a graph. An edge is the numbers of its two ends, and its length. */
  z.object({
    kind: z.literal('graph'),
    ...common,
    edges: z.array(z.tuple([z.int().nonnegative(), z.int().nonnegative(), z.number()])),
  }),
  /** Every distance, row by row. */
  z.object({ kind: z.literal('matrix'), ...common, distances: z.array(z.number()) }),
  /** Point by point: unit vectors, or (x₁, …, xₙ, t) on the hyperboloid t² − |x|² = 1. */
  z.object({ kind: z.literal('points'), ...common, coordinates: z.array(z.number()) }),
]);
export type Source = z.infer<typeof sourceSchema>;
export type SourceOf<K extends Source['kind']> = Extract<Source, { kind: K }>;
