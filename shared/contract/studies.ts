import * as z from 'zod';
import { planSchema as plan } from '../study/plan.ts';
import { reportSchema } from '../study/report.ts';
import { call } from './call.ts';
import { shownFieldSchema } from './fields.ts';
import { bytesSchema, idSchema as id, nameSchema as name } from './records.ts';

export const studySchema = z.object({
  id,
  projectId: id,
  projectName: z.string(),
  name: z.string(),
  createdAt: z.iso.datetime(),
  deletedAt: z.iso.datetime().nullable(),
  appVersion: z.string(),
  repeats: z.int(),
  /** Fields that are finished, and fields in all. */
  done: z.int(),
  total: z.int(),
  /** In this process. */
  running: z.boolean(),
  /** Why its last run ended early, if it was not stopped. */
  failure: z.string().nullable(),
});
export type Study = z.infer<typeof studySchema>;

const nothing = z.null();

export const studyCalls = {
  /** Refuses a plan that cannot be run. */
  'studies.check': call({ plan }, z.object({ cells: z.int(), fields: z.int() })),
  /** The fields that a plan shows beside its charts, if any. */
  'studies.pictures': call(
    { plan },
    z.array(z.object({ label: z.string(), field: shownFieldSchema })),
  ),
  /** Stores a study and starts it as a job. Without a project, it goes into one called "Studies". */
  'studies.start': call({ projectId: id.nullable(), name, plan }, studySchema),
  /** Draws what is missing. More repeats than it has extend it. */
  'studies.resume': call({ id, repeats: z.int().positive().optional() }, studySchema),
  'studies.stop': call({ id }, studySchema),
  /** Newest first, from every project. `deleted` lists those that can be restored instead. */
  'studies.list': call({ deleted: z.boolean().optional() }, z.array(studySchema)),
  'studies.plan': call({ id }, plan),
  /** From the fields that are finished so far. */
  'studies.report': call({ id }, z.object({ study: studySchema, report: reportSchema })),
  'studies.export': call(
    { id, format: z.enum(['csv', 'json']) },
    z.object({ name: z.string(), bytes: bytesSchema }),
  ),
  'studies.rename': call({ id, name }, nothing),
  /** A deleted study stops, and can be restored for 30 days or until `studies.empty`. */
  'studies.delete': call({ id }, nothing),
  'studies.restore': call({ id }, nothing),
  'studies.empty': call({}, nothing),
};
