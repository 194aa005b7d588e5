import * as z from 'zod';
import { settingsSchema } from '../parameters.ts';
import { sourceSchema } from '../spaces/source.ts';

/** Everything that decides a simulated field. `size` is width first. */
export const simulationSchema = z.object({
  model: z.string(),
  space: z.string(),
  size: z.array(z.int().positive()).min(1).max(3),
  seed: z.int().nonnegative(),
  /** Independent fields on a new first axis, or null for one field without that axis. */
  count: z.int().positive().nullable(),
  /** Left out, it is the model's choice. A run always records it. */
  method: z.string().optional(),
  settings: settingsSchema,
  /** The user's own tree, graph, matrix or points. `size` then counts its nodes. */
  source: sourceSchema.optional(),
});
export type Simulation = z.infer<typeof simulationSchema>;

export const simulationResultSchema = z.object({
  method: z.string(),
  exact: z.boolean(),
  /** 0 for an exact method. Otherwise the largest error found in what `errorOf` names. */
  error: z.number(),
  /** Left out, it is the variogram. Errors are relative, but for the characteristic function's. */
  errorOf: z.enum(['scale', 'characteristic function']).optional(),
  /** True for a series that was cut short. */
  truncated: z.boolean().optional(),
  /** The share of the variance about the field's mean that the cut loses. */
  lostVariance: z.number().optional(),
  /** The largest error found in a covariance, as a share of the largest variance. */
  covarianceError: z.number().optional(),
  shape: z.array(z.int()),
  /** Of the values, as little-endian float64 in C order. */
  sha256: z.string(),
});
export type SimulationResult = z.infer<typeof simulationResultSchema>;
