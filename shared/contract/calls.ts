import * as z from 'zod';
import { estimateSchema } from '../estimation/estimate.ts';
import { surveySchema } from '../estimation/survey-schema.ts';
import { pictureSchema } from '../parameters.ts';
import { call } from './call.ts';
import { drawnFieldSchema, fieldFormatSchema, shownFieldSchema } from './fields.ts';
import {
  bytesSchema,
  deletedItemSchema,
  fileSourceSchema,
  idSchema as id,
  imageSchema,
  itemSchema,
  jobSchema,
  measurementSchema,
  nameSchema as name,
  packedFrameSchema,
  projectSchema,
  regionSchema,
  runSchema,
  runSummarySchema,
  simulationSchema as simulation,
} from './records.ts';
import { mapCalls } from './maps.ts';
import { signalCalls } from './signals.ts';
import { spaceCalls } from './spaces.ts';
import { curvedEstimateCalls } from './curved-estimates.ts';
import { studyCalls } from './studies.ts';
import { cohortCalls } from './cohorts.ts';
import { reportCalls } from './reports.ts';
import { archiveCalls } from './archives.ts';

const nothing = z.null();
const items = z.array(itemSchema);
const measurement = { imageId: id, measurement: measurementSchema };

/** Every call from the window to the services. Both ends take their types from this table. */
export const calls = {
  'app.info': call({}, z.object({ version: z.string(), dataFolder: z.string() })),

  /** The window's own memory, such as what was open. An unknown key gives null. */
  'preferences.get': call({ key: name }, z.json()),
  'preferences.set': call({ key: name, value: z.json() }, nothing),

  /** The most recently changed comes first. */
  'projects.list': call({}, z.array(projectSchema)),
  /** Without a name, the project gets the first free one of "Untitled project", "… 2", and so on. */
  'projects.create': call({ name: name.optional() }, projectSchema),
  'projects.rename': call({ id, name }, projectSchema),
  /** Makes the sample project unless it exists. */
  'projects.sample': call({}, projectSchema),

  /** In the order of their import. With a `limit`, the first so many in the order of their names. */
  'images.list': call(
    { projectId: id, limit: z.int().positive().optional() },
    z.array(imageSchema),
  ),
  /** `known` says that the project held this file already, and `image` is that copy. */
  'images.import': call(
    { projectId: id, file: fileSourceSchema },
    z.object({ image: imageSchema, known: z.boolean() }),
  ),
  'images.frame': call({ id, frame: z.int().nonnegative() }, packedFrameSchema),

  'regions.list': call({ imageId: id }, z.array(regionSchema)),
  'regions.create': call({ ...regionSchema.omit({ id: true }).shape, name }, regionSchema),
  /** The region is the mask's non-zero pixels, and is named after its file. */
  'regions.importMask': call(
    { imageId: id, file: fileSourceSchema, ...measurementSchema.omit({ shape: true }).shape },
    regionSchema,
  ),
  'regions.update': call(
    { ...regionSchema.omit({ imageId: true }).extend({ name }).partial().shape, id },
    regionSchema,
  ),

  /** An estimate that is not kept, for a region on the move. */
  'measure.preview': call(measurement, estimateSchema),
  /** The log-log plot over every lag that the region can bear, to choose the fitted range on. */
  'measure.curves': call(measurement, surveySchema),
  /** Measures a region as it is stored, and keeps the run. An identical run is reused. */
  'measure.region': call({ regionId: id }, runSchema.options[0]),

  /** The field on a coarser grid, for a slider on the move or a thumbnail. It is not a job. */
  'simulate.preview': call({ simulation }, shownFieldSchema),
  /** The whole field, not kept. An earlier draw that is still far from done is cancelled. */
  'simulate.draw': call({ simulation }, drawnFieldSchema),
  /** Keeps the run, and with `asImage` the field too, for Analyse. An identical run is reused. */
  'simulate.keep': call({ projectId: id, simulation, asImage: z.boolean() }, runSchema.options[1]),
  /** The notes say what the format changed. */
  'simulate.export': call(
    { simulation, format: fieldFormatSchema },
    z.object({ name: z.string(), bytes: bytesSchema, notes: z.array(z.string()) }),
  ),
  /** An image file as the value of a setting. */
  'simulate.readPicture': call({ file: fileSourceSchema }, pictureSchema),

  ...mapCalls,
  ...signalCalls,
  ...spaceCalls,
  ...curvedEstimateCalls,
  ...studyCalls,
  ...cohortCalls,
  ...reportCalls,
  ...archiveCalls,

  /** Newest first. `latest` leaves out runs of a region that has been changed since. */
  'runs.list': call(
    {
      projectId: id.optional(),
      search: z.string().optional(),
      latest: z.boolean().optional(),
      offset: z.int().nonnegative().optional(),
      limit: z.int().positive().optional(),
    },
    z.object({ total: z.int(), runs: z.array(runSummarySchema) }),
  ),
  'runs.get': call({ id }, runSchema),
  'runs.annotate': call(
    { id, tags: z.array(name).optional(), note: z.string().optional() },
    runSchema,
  ),
  /** Computes the run again from its record, and keeps the outcome as a new run. */
  'runs.rerun': call({ id }, z.object({ run: runSchema, identical: z.boolean() })),
  'runs.export': call(
    { ids: z.array(id), format: z.enum(['csv', 'json']) },
    z.object({ name: z.string(), bytes: bytesSchema }),
  ),

  /** Deleted items can be restored for 30 days. Runs stay when their image or region goes. */
  'trash.put': call({ items }, nothing),
  'trash.restore': call({ items }, nothing),
  'trash.list': call({}, z.array(deletedItemSchema)),
  'trash.empty': call({}, nothing),

  'jobs.list': call({}, z.array(jobSchema)),
  /** The call that started the job fails with the code `cancelled`. */
  'jobs.cancel': call({ id }, nothing),
};

export type CallName = keyof typeof calls;
export type CallInput<N extends CallName> = z.infer<(typeof calls)[N]['input']>;
export type CallOutput<N extends CallName> = z.infer<(typeof calls)[N]['output']>;
