import * as z from 'zod';
import { comparisonChoiceSchema } from '../cohort/comparison.ts';
import { call } from './call.ts';
import { bytesSchema, idSchema as id } from './records.ts';

export const reportCalls = {
  /** One self-contained HTML file for the project. */
  'reports.make': call(
    { projectId: id, ...comparisonChoiceSchema.shape },
    z.object({ name: z.string(), bytes: bytesSchema }),
  ),
};
