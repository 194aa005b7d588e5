import * as z from 'zod';
import { fileSourceSchema, jobSchema } from './records.ts';

export const commandSchema = z.enum([
  'new-project',
  'import-files',
  'import-folder',
  'import-mask',
  'open-sample',
  'undo',
  'show-start',
  'show-analyse',
  'show-simulate',
  'show-study',
  'show-experiments',
  'show-spaces',
  'show-cohort',
  'import-project',
  'export-project',
  'zoom-in',
  'zoom-out',
  'zoom-fit',
  'shortcuts',
  'about',
]);
export type Command = z.infer<typeof commandSchema>;

/** Everything that the main process tells the window unasked. */
export const eventSchema = z.discriminatedUnion('type', [
  /** All jobs under way, whenever one starts, advances or ends. */
  z.object({ type: z.literal('jobs'), jobs: z.array(jobSchema) }),
  /** A choice in the native menu. */
  z.object({ type: z.literal('command'), command: commandSchema }),
  /** Files that the system asked the app to open. */
  z.object({ type: z.literal('open-files'), files: z.array(fileSourceSchema) }),
]);
export type AppEvent = z.infer<typeof eventSchema>;
