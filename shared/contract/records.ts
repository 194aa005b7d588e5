import * as z from 'zod';
import { curvedEstimateSchema, curvedMeasurementSchema } from '../estimation/curved/schema.ts';
import { estimateSchema, warningSchema } from '../estimation/estimate.ts';
import { settingsSchema } from '../parameters.ts';
import { SAMPLE_ARRAYS, type SampleType } from '../raster/frame.ts';
import { imageHeaderSchema } from '../raster/header.ts';
import { shapeSchema } from '../regions/shape.ts';
import { simulationResultSchema, simulationSchema } from './simulation.ts';

export * from './simulation.ts';

export const idSchema = z.int().positive();
export const nameSchema = z.string().trim().min(1, 'A name cannot be empty.').max(255);
export const bytesSchema = z.custom<Uint8Array>(
  (value) => Object.prototype.toString.call(value) === '[object Uint8Array]',
  'Expected bytes.',
);
const timeSchema = z.iso.datetime();

export const projectSchema = z.object({
  id: idSchema,
  name: z.string(),
  /** The sample project holds simulated images. */
  sample: z.boolean(),
  createdAt: timeSchema,
  updatedAt: timeSchema,
  imageCount: z.int(),
  runCount: z.int(),
});
export type Project = z.infer<typeof projectSchema>;

export const imageSchema = z.object({
  id: idSchema,
  projectId: idSchema,
  name: z.string(),
  /** Of the source file, or of a simulated field's values. */
  sha256: z.string(),
  header: imageHeaderSchema,
  createdAt: timeSchema,
});
export type Image = z.infer<typeof imageSchema>;

/** A frame whose samples travel as little-endian bytes. */
export const packedFrameSchema = z.object({
  width: z.int(),
  height: z.int(),
  channels: z.literal([1, 3]),
  sampleType: z.enum(Object.keys(SAMPLE_ARRAYS) as SampleType[]),
  bytes: bytesSchema,
  slope: z.number(),
  intercept: z.number(),
});
export type PackedFrame = z.infer<typeof packedFrameSchema>;

/** Everything but the image that decides an estimate. A null shape is the whole frame. */
export const measurementSchema = z.object({
  shape: shapeSchema.nullable(),
  frame: z.int().nonnegative(),
  method: z.string(),
  settings: settingsSchema,
});
export type Measurement = z.infer<typeof measurementSchema>;

/** A named shape, with the frame and settings that it is measured with. */
export const regionSchema = measurementSchema.extend({
  id: idSchema,
  imageId: idSchema,
  name: z.string(),
  shape: shapeSchema,
});
export type Region = z.infer<typeof regionSchema>;

/** A line of the list of runs. */
export const runSummarySchema = z.object({
  id: idSchema,
  kind: z.enum(['estimate', 'simulation', 'curved-estimate']),
  projectId: idSchema,
  projectName: z.string(),
  /** Null once the image or region is deleted. The names stay. */
  imageId: idSchema.nullable(),
  regionId: idSchema.nullable(),
  imageName: z.string(),
  regionName: z.string().nullable(),
  createdAt: timeSchema,
  /** The estimator, or the simulated model. */
  method: z.string(),
  /** Null for a simulation. */
  hurst: z.number().nullable(),
  interval: z.tuple([z.number(), z.number()]).nullable(),
  warnings: z.array(warningSchema),
  tags: z.array(z.string()),
  note: z.string(),
});
export type RunSummary = z.infer<typeof runSummarySchema>;

const runBase = runSummarySchema.extend({
  appVersion: z.string(),
  inputSha256: z.string().nullable(),
});

/** Only a run's tags and note can change. */
export const runSchema = z.discriminatedUnion('kind', [
  runBase.extend({
    kind: z.literal('estimate'),
    request: measurementSchema,
    result: estimateSchema,
  }),
  runBase.extend({
    kind: z.literal('simulation'),
    request: simulationSchema,
    result: simulationResultSchema,
  }),
  runBase.extend({
    kind: z.literal('curved-estimate'),
    request: curvedMeasurementSchema.required(),
    result: curvedEstimateSchema,
  }),
]);
export type Run = z.infer<typeof runSchema>;
export type EstimateRun = Extract<Run, { kind: 'estimate' }>;
export type CurvedRun = Extract<Run, { kind: 'curved-estimate' }>;

export const itemSchema = z.object({
  kind: z.enum(['project', 'image', 'region', 'run']),
  id: idSchema,
});
export type Item = z.infer<typeof itemSchema>;

export const deletedItemSchema = itemSchema.extend({ name: z.string(), deletedAt: timeSchema });
export type DeletedItem = z.infer<typeof deletedItemSchema>;

/** A file for the services to read: its bytes, or a ticket for a path that the host vouches for. */
export const fileSourceSchema = z.union([
  z.strictObject({ name: nameSchema, bytes: bytesSchema }),
  z.strictObject({ name: nameSchema, ticket: z.string() }),
]);
export type FileSource = z.infer<typeof fileSourceSchema>;
export type TicketedFile = Extract<FileSource, { ticket: string }>;

export const jobSchema = z.object({
  id: idSchema,
  label: z.string(),
  /** From 0 to 1, or null while that is unknown. */
  progress: z.number().nullable(),
  /** Given for the jobs that a screen must find again. A label holds users' words, and will not do. */
  kind: z.enum(['cohort-upload', 'cohort-import', 'cohort-measure']).optional(),
  projectId: idSchema.optional(),
});
export type Job = z.infer<typeof jobSchema>;
