import * as z from 'zod';
import type { ErrorCode } from '../errors.ts';
import { warningSchema } from '../estimation/estimate.ts';
import { suggestionSchema } from '../estimation/signal/suggest-series.ts';
import { seriesSchema } from '../raster/header.ts';
import { call } from './call.ts';
import { fileSourceSchema, idSchema, imageSchema, regionSchema } from './records.ts';

/** How `images.import` refuses a table, which goes through `signals.import` instead. */
export const NEEDS_CHOICES: ErrorCode = 'invalid-parameter';

/** What a file leaves open. A column is a name, or a number from 1. */
const choiceSchema = z.object({
  column: z.string().optional(),
  decimal: z.enum(['point', 'comma']).optional(),
});
export type SignalChoice = z.infer<typeof choiceSchema>;

const roleSchema = z.enum(['signal', 'time', 'index', 'constant', 'text', 'empty']);
export type ColumnRole = z.infer<typeof roleSchema>;

const columnSchema = z.object({
  label: z.string(),
  role: roleSchema,
  /** The first few, as the file has them. */
  cells: z.array(z.string()),
  /** Why it cannot be read as a signal. */
  refusal: z.string().nullable(),
  signal: z
    .object({
      points: z.int(),
      suggestion: suggestionSchema,
      warnings: z.array(warningSchema),
      /** The least and the greatest value of each of some hundred equal parts. Null is a gap. */
      outline: z.array(z.number().nullable()),
    })
    .nullable(),
});
export type ColumnPreview = z.infer<typeof columnSchema>;

const previewSchema = z.object({
  rows: z.int(),
  columns: z.array(columnSchema),
  /** How many more columns there are. */
  unlisted: z.int(),
  /** Set if the whole table can be read as an image. */
  picture: z.object({ width: z.int(), height: z.int() }).nullable(),
  /** Whether a decimal mark means anything to the file. */
  text: z.boolean(),
  notes: z.array(z.string()),
});
export type TablePreview = z.infer<typeof previewSchema>;

export const signalCalls = {
  /** What a table or a narrow array holds, column by column. Nothing is stored. */
  'signals.preview': call(
    { file: fileSourceSchema, decimal: choiceSchema.shape.decimal },
    previewSchema,
  ),
  /**
   * Keeps a column as a signal, with the whole of it as a region. Without a column, a matrix of
   * numbers is kept as an image, and gets no region. Without a series, the suggestion is taken.
   */
  'signals.import': call(
    {
      projectId: idSchema,
      file: fileSourceSchema,
      ...choiceSchema.shape,
      series: seriesSchema.optional(),
    },
    z.object({ image: imageSchema, known: z.boolean(), region: regionSchema.nullable() }),
  ),
};
