import * as z from 'zod';
import { simulationSchema } from '../../contract/simulation.ts';
import { settingsSchema } from '../../parameters.ts';
import { CURVED_SPACES } from '../../spaces/point-set.ts';
import { sourceSchema } from '../../spaces/source.ts';
import { estimateSchema, warningSchema } from '../estimate.ts';

/** A user's values, with the space that they lie on. */
export const observationsSchema = z.object({
  /** Of the file of values. */
  name: z.string(),
  column: z.string().nullable(),
  space: z.enum(CURVED_SPACES),
  /** These three are as in a simulation. */
  size: z.array(z.int().positive()).min(1).max(2),
  settings: settingsSchema,
  source: sourceSchema.optional(),
  /** One for each point of the space, and null where there is none. */
  values: z.array(z.number().nullable()),
  /** What was left out or assumed when they were read. */
  warnings: z.array(warningSchema),
});
export type Observations = z.infer<typeof observationsSchema>;

/** Everything that decides an estimate on a space that is not flat. */
export const curvedMeasurementSchema = z.object({
  /** A simulated field is drawn again from its seed. */
  data: z.union([simulationSchema, observationsSchema]),
  /** Left out, it is the one that suits the points. A run always records it. */
  method: z.string().optional(),
  settings: settingsSchema,
});
export type CurvedMeasurement = z.infer<typeof curvedMeasurementSchema>;

export const curvedEstimateSchema = estimateSchema
  .pick({
    method: true,
    hurst: true,
    interval: true,
    standardError: true,
    directions: true,
    anisotropy: true,
    warnings: true,
    confident: true,
  })
  .extend({
    space: z.enum(CURVED_SPACES),
    /** Of the field's graph. Null on a tree or a finite metric, and for log-variations. */
    dimension: z.number().nullable(),
    /** Radians on spheres, and elsewhere the space's own unit of distance. */
    scales: z.object({ from: z.number(), to: z.number(), unit: z.enum(['rad', 'units']) }),
    /** How many were used. */
    points: z.int(),
    likelihood: z
      .object({
        /** How many earlier points each one is conditioned on. Null for all: the exact likelihood. */
        neighbours: z.int().nullable(),
        distance: z.enum(['geodesic', 'chord']),
        /** Each H that was tried, with how far its log-likelihood lies below the best. */
        profile: z.array(z.tuple([z.number(), z.number()])),
      })
      .optional(),
  });
export type CurvedEstimate = z.infer<typeof curvedEstimateSchema>;

/** What an estimator finds. `estimateOn` adds what is common to all of them. */
export type CurvedFit = Omit<CurvedEstimate, 'method' | 'space' | 'dimension' | 'anisotropy'>;
