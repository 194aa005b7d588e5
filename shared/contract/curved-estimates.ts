import * as z from 'zod';
import {
  curvedEstimateSchema,
  curvedMeasurementSchema,
  observationsSchema,
} from '../estimation/curved/schema.ts';
import { settingsSchema } from '../parameters.ts';
import { call } from './call.ts';
import { geometrySchema } from './fields.ts';

export const curvedEstimateCalls = {
  /** Stores nothing. `settings` are the estimator's, spelt out. */
  'curved.estimate': call(
    { measurement: curvedMeasurementSchema },
    z.object({ estimate: curvedEstimateSchema, settings: settingsSchema }),
  ),
  'curved.layOut': call({ observations: observationsSchema }, geometrySchema),
};
