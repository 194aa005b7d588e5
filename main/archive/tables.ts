import * as z from 'zod';
import { regionSchema } from '#shared/contract/records.ts';
import type { Design } from '#shared/study/plan.ts';
import { COHORT_TABLES } from './cohort-tables.ts';
import { designSchema, imageRule, runRule, trialSchema } from './row-schemas.ts';
import { flag, json, LIVE, LIVE_IMAGES, optional, plain, rowOf, text } from './table.ts';
import type { Renumber, Row, Table } from './table.ts';

const time = plain(z.iso.datetime());
const count = plain(z.int().nonnegative());
/** The table's rule says what it must hold. */
const record = json(z.looseObject({}));

/** A study of spots may take its background from an image, even one of another project. */
function renumberBackground(row: Row, renumber: Renumber): Row {
  const design = row.design as Design;
  const { plan } = design;
  if (plan.kind !== 'spots' || !plan.image?.id) return row;
  const image = { ...plan.image, id: renumber('images', plan.image.id) };
  return { ...row, design: { ...design, plan: { ...plan, image } } };
}

/** Each refers only to those before it. */
export const TABLES: Table[] = [
  {
    name: 'projects',
    where: 'id = :project',
    columns: {
      id: rowOf('projects'),
      name: plain(z.string().regex(/\S/)),
      sample: flag,
      created_at: time,
      updated_at: time,
    },
    leftOut: { deleted_at: null },
  },
  {
    name: 'images',
    where: `id IN (${LIVE_IMAGES})`,
    columns: {
      id: rowOf('images'),
      project_id: rowOf('projects'),
      name: text,
      sha256: text,
      header: record,
      created_at: time,
    },
    leftOut: { deleted_at: null, complete: 1 },
    extras: ['frames'],
    rule: imageRule,
  },
  {
    name: 'regions',
    where: `deleted_at IS NULL AND image_id IN (${LIVE_IMAGES})`,
    columns: {
      id: rowOf('regions'),
      image_id: rowOf('images'),
      name: text,
      measurement: json(regionSchema.omit({ id: true, imageId: true, name: true }).strict()),
    },
    leftOut: { deleted_at: null },
  },
  {
    name: 'runs',
    where: LIVE,
    columns: {
      id: rowOf('runs'),
      project_id: rowOf('projects'),
      image_id: optional(rowOf('images')),
      region_id: optional(rowOf('regions')),
      image_name: text,
      region_name: optional(text),
      tags: json(z.array(z.string())),
      note: text,
      kind: text,
      method: text,
      created_at: time,
      app_version: text,
      input_sha256: optional(text),
      request: record,
      result: record,
    },
    leftOut: { deleted_at: null },
    rule: runRule,
  },
  {
    name: 'studies',
    where: LIVE,
    columns: {
      id: rowOf('studies'),
      project_id: rowOf('projects'),
      name: text,
      repeats: count,
      total: count,
      created_at: time,
      app_version: text,
      design: json(designSchema),
    },
    leftOut: { deleted_at: null },
    renumberWithin: renumberBackground,
  },
  {
    name: 'study_trials',
    where: `study_id IN (SELECT id FROM studies WHERE ${LIVE})`,
    columns: { study_id: rowOf('studies'), cell: count, repeat: count, trial: json(trialSchema) },
  },
  ...COHORT_TABLES,
];

/** These travel as each image's `frames` and its file of pixels. */
export const PIXEL_TABLES: Record<string, string[]> = {
  frames: ['id', 'image_id', 'frame', 'channels', 'sample_type', 'slope', 'intercept'],
  frame_chunks: ['frame_id', 'start', 'bytes'],
};

/** The first two belong to the user and not to one project. Triggers fill the last. */
export const TABLES_LEFT_OUT = ['preferences', 'protocols', 'outdated_runs'];
