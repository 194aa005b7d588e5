import * as z from 'zod';
import { bytesSchema, simulationResultSchema, simulationSchema } from './records.ts';

const ringSpace = z.enum(['circle', 'sphere', 'hyperbolic']);

const placed = {
  /** Two float32 for each point, or for each node of a tree or a graph. */
  places: bytesSchema,
  /** Empty if nothing has a name. */
  labels: z.array(z.string()),
};

const joined = {
  /** Two int32 for each edge: the nodes at its ends. */
  edges: bytesSchema,
  /** The points inside each edge. Their values follow those of the nodes, edge by edge. */
  inner: z.int(),
};

/** The root mean square error of the distances in a flat picture, over that of the distances. */
const stress = z.number();

/** Where the values of a field lie, on a space that is not flat. */
export const geometrySchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('rings'),
    space: ringSpace,
    width: z.int(),
    radii: z.array(z.number()),
  }),
  /** A place is the distance from the north pole or the centre, and the angle about it. */
  z.object({ kind: z.literal('dots'), space: ringSpace, ...placed }),
  /** A place is the distance from the root, and the row. `tips` has the int32 node of each row. */
  z.object({ kind: z.literal('tree'), ...placed, ...joined, tips: bytesSchema }),
  z.object({ kind: z.literal('graph'), ...placed, ...joined, stress }),
  z.object({ kind: z.literal('embedding'), ...placed, stress }),
]);
export type Geometry = z.infer<typeof geometrySchema>;
export type GeometryOf<K extends Geometry['kind']> = Extract<Geometry, { kind: K }>;

/** A field's values, for the window to show. */
export const shownFieldSchema = z.object({
  /** Width first. */
  size: z.array(z.int()),
  /** Above 1 when a very large field is shown by every few points of each axis. */
  stride: z.int(),
  /** Little-endian float32, x varying fastest. */
  bytes: bytesSchema,
  min: z.number(),
  max: z.number(),
  /** True for a stable field that is not Gaussian. */
  heavyTailed: z.boolean().optional(),
  /** Left out on a flat space. */
  geometry: geometrySchema.optional(),
});
export type ShownField = z.infer<typeof shownFieldSchema>;

/** Degrees anticlockwise as displayed, from 0 up to 180. The other half turn repeats them. */
const byAngle = z.array(z.object({ angle: z.number(), value: z.number() }));

export const fieldCheckSchema = z.object({
  /** By theory: the least and greatest exponent. Null for jumps, noise and users' covariances. */
  holder: z.tuple([z.number(), z.number()]).nullable(),
  dimension: z.number().nullable(),
  /** α, for a stable field. Its variograms are then the squared scales of the increments. */
  stability: z.number().optional(),
  /** For a series: the power of each degree from 1 on. */
  spectrum: z.array(z.number()).optional(),
  /** Mean squared increments by direction. On a flat space the longest side is 1. */
  variograms: z.array(
    z.object({
      label: z.string(),
      points: z.array(z.object({ distance: z.number(), measured: z.number(), theory: z.number() })),
    }),
  ),
  /** The variogram on the unit circle. Only a plane field with a scaling law has one. */
  topothesy: z.object({ theory: byAngle, measured: byAngle }).nullable(),
});
export type FieldCheck = z.infer<typeof fieldCheckSchema>;

export const drawnFieldSchema = z.object({
  /** The request with every choice spelt out. */
  simulation: simulationSchema,
  result: simulationResultSchema,
  notes: z.array(z.string()),
  field: shownFieldSchema,
  check: fieldCheckSchema,
});
export type DrawnField = z.infer<typeof drawnFieldSchema>;

/** `points` is the coordinates of a field that is not flat, as .npy. */
export const fieldFormatSchema = z.enum(['npy', 'tif', 'png', 'nii', 'csv', 'points']);
export type FieldFormat = z.infer<typeof fieldFormatSchema>;
