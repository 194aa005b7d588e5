import * as z from 'zod';
import {
  curvedEstimateSchema,
  curvedMeasurementSchema,
  observationsSchema,
} from '../estimation/curved/schema.ts';
import { settingsSchema } from '../parameters.ts';
import { CURVED_SPACES } from '../spaces/point-set.ts';
import { call } from './call.ts';
import { geometrySchema } from './fields.ts';
import { fileSourceSchema, idSchema, runSchema } from './records.ts';

const valuesReadSchema = z.object({
  /** Those that could hold the values. */
  columns: z.array(z.string()),
  /** Null until one of several columns is chosen. */
  observations: observationsSchema.nullable(),
  /** How the files were understood. */
  notes: z.array(z.string()),
});
export type ValuesRead = z.infer<typeof valuesReadSchema>;

export const curvedEstimateCalls = {
  /** `from` is the tree, graph, matrix or points that the values lie on. */
  'curved.read': call(
    {
      file: fileSourceSchema,
      space: z.enum(CURVED_SPACES),
      from: fileSourceSchema.optional(),
      column: z.string().optional(),
      decimal: z.enum(['point', 'comma']).optional(),
      settings: settingsSchema.optional(),
    },
    valuesReadSchema,
  ),
  /** Stores nothing. `settings` are the estimator's, spelt out. */
  'curved.estimate': call(
    { measurement: curvedMeasurementSchema },
    z.object({ estimate: curvedEstimateSchema, settings: settingsSchema }),
  ),
  'curved.keep': call({ projectId: idSchema, measurement: curvedMeasurementSchema }, runSchema),
  'curved.layOut': call({ observations: observationsSchema }, geometrySchema),
};
