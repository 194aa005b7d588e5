import * as z from 'zod';
import { bytesSchema, simulationResultSchema, simulationSchema } from './records.ts';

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

export const fieldFormatSchema = z.enum(['npy', 'tif', 'png', 'nii', 'csv']);
export type FieldFormat = z.infer<typeof fieldFormatSchema>;
