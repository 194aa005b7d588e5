import * as z from 'zod';
import { comparisonChoiceSchema } from '../cohort/comparison.ts';
import { call } from './call.ts';
import { bytesSchema, idSchema as id } from './records.ts';

/** Lines for this machine's shell, to run in order. The note may be empty. */
const runCommandSchema = z.object({ lines: z.array(z.string()), note: z.string() });
export type RunCommand = z.infer<typeof runCommandSchema>;

export const reportCalls = {
  /** The `hurst` command that repeats a run. */
  'runs.command': call({ id }, runCommandSchema),
  /** One self-contained HTML file for the project. */
  'reports.make': call(
    { projectId: id, ...comparisonChoiceSchema.shape },
    z.object({ name: z.string(), bytes: bytesSchema }),
  ),
};
