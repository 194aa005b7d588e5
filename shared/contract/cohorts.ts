import * as z from 'zod';
import { comparisonChoiceSchema, comparisonSchema } from '../cohort/comparison.ts';
import { protocolSchema as protocol } from '../cohort/protocol.ts';
import { warningSchema } from '../estimation/estimate.ts';
import { imageHeaderSchema } from '../raster/header.ts';
import { shapeSchema } from '../regions/shape.ts';
import { call } from './call.ts';
import { bytesSchema, fileSourceSchema, idSchema as id, nameSchema as name } from './records.ts';

/** One image and region of a cohort, or one file that failed. */
export const cohortRowSchema = z.object({
  id,
  /** Its path in the folder, or as the manifest gives it. */
  file: z.string(),
  imageId: id.nullable(),
  regionId: id.nullable(),
  regionName: z.string().nullable(),
  runId: id.nullable(),
  group: z.string().nullable(),
  /** The manifest's other columns. */
  columns: z.record(z.string(), z.string()),
  /** A row waits until it has been measured with the cohort's present protocol. */
  status: z.enum(['waiting', 'measured', 'failed']),
  failure: warningSchema.nullable(),
  excluded: z.boolean(),
  /** The user has moved its region, so the protocol leaves the shape alone. */
  adjusted: z.boolean(),
  pixelSpacingMm: imageHeaderSchema.shape.pixelSpacingMm,
  /** All four are null unless it is measured and the fit is an answer. */
  hurst: z.number().nullable(),
  interval: z.tuple([z.number(), z.number()]).nullable(),
  horizontal: z.number().nullable(),
  vertical: z.number().nullable(),
  warnings: z.array(warningSchema),
});
export type CohortRow = z.infer<typeof cohortRowSchema>;

/** A project's images, measured in one way. */
export const cohortSchema = z.object({
  projectId: id,
  /** Null until one has been applied. */
  protocol: protocol.nullable(),
  /** Whether masks, ImageJ regions or boxes came with any image. */
  hasGivenRegions: z.boolean(),
  rows: z.array(cohortRowSchema),
  /** About the cohort as a whole, such as spacings or settings that differ. */
  warnings: z.array(warningSchema),
  /** Whether this process is importing into it or measuring it. */
  running: z.boolean(),
});
export type Cohort = z.infer<typeof cohortSchema>;

export const savedProtocolSchema = z.object({ id, name: z.string(), protocol });
export type SavedProtocol = z.infer<typeof savedProtocolSchema>;

const nothing = z.null();

export const cohortCalls = {
  /** Swaps uploaded bytes for a ticket, so that a whole folder can be imported in one call. */
  'cohort.hold': call({ file: fileSourceSchema }, fileSourceSchema),
  /** Images, with any manifest, masks and ImageJ regions, named by their paths in one folder. */
  'cohort.import': call(
    { projectId: id, files: z.array(fileSourceSchema) },
    z.object({ added: z.int(), known: z.int(), failed: z.int(), notes: z.array(z.string()) }),
  ),
  /** Every image of the project has a row, however it came. Signals have none. */
  'cohort.get': call({ projectId: id }, cohortSchema),
  /**
   * The rows of its first `files` files, to show while the whole is on its way. If the image comes
   * later, they are those of so many files up to it. They lack the warning `same-image`, which takes
   * all rows to tell.
   */
  'cohort.firstRows': call(
    { projectId: id, files: z.int().positive(), imageId: id.optional() },
    z.array(cohortRowSchema),
  ),
  /** Measures each waiting row, as a job. Without a protocol it resumes with the last one. */
  'cohort.measure': call({ projectId: id, protocol: protocol.optional() }, nothing),
  /** The row's region, or where the protocol would put it. Null if it has none. */
  'cohort.shape': call({ rowId: id, protocol: protocol.optional() }, shapeSchema.nullable()),
  /** Gives a row a region of its own, and measures it. Null goes back to the protocol's. */
  'cohort.adjust': call({ rowId: id, shape: shapeSchema.nullable() }, cohortRowSchema),
  'cohort.update': call(
    { rowIds: z.array(id), excluded: z.boolean().optional(), group: name.nullable().optional() },
    nothing,
  ),
  /** Failed rows only. Their regions go to the trash, as does an image that has no row left. */
  'cohort.remove': call({ rowIds: z.array(id) }, nothing),
  /** Of the rows that are measured and not excluded. */
  'cohort.compare': call({ projectId: id, ...comparisonChoiceSchema.shape }, comparisonSchema),
  'cohort.export': call({ projectId: id }, z.object({ name: z.string(), bytes: bytesSchema })),

  /** Protocols are saved for all projects. Saving under a name that exists replaces it. */
  'protocols.list': call({}, z.array(savedProtocolSchema)),
  'protocols.save': call({ name, protocol }, savedProtocolSchema),
  'protocols.delete': call({ id }, nothing),
};
