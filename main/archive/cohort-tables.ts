import * as z from 'zod';
import { protocolSchema } from '#shared/cohort/protocol.ts';
import { warningSchema } from '#shared/estimation/estimate.ts';
import { flag, json, LIVE_IMAGES, optional, rowOf, text, type Table } from './table.ts';

const failure = optional(json(warningSchema));
const warnings = json(z.array(warningSchema));
const region = optional(rowOf('regions'));

/** A file that failed has an entry and no image. */
const LIVE_ENTRY = `project_id = :project AND (image_id IS NULL OR image_id IN (${LIVE_IMAGES}))`;

export const COHORT_TABLES: Table[] = [
  {
    name: 'cohorts',
    where: 'project_id = :project',
    columns: { project_id: rowOf('projects'), protocol: json(protocolSchema) },
  },
  {
    name: 'cohort_entries',
    where: LIVE_ENTRY,
    columns: {
      id: rowOf('cohort_entries'),
      project_id: rowOf('projects'),
      image_id: optional(rowOf('images')),
      file: text,
      files_hash: optional(text),
      sources: optional(text),
      sources_hash: optional(text),
      listed_group: optional(text),
      columns: json(z.record(z.string(), z.string())),
      failure,
    },
    rule: z
      .looseObject({})
      .refine((row) => row.image_id ?? row.failure, 'it has no image and no failure'),
  },
  {
    name: 'cohort_rows',
    where: `entry_id IN (SELECT id FROM cohort_entries WHERE ${LIVE_ENTRY})`,
    columns: {
      id: rowOf('cohort_rows'),
      entry_id: rowOf('cohort_entries'),
      group_name: optional(text),
      excluded: flag,
      given_id: region,
      given_name: optional(text),
      given_failure: failure,
      given_notes: warnings,
      own_frame: flag,
      placed_id: region,
      adjusted: flag,
      protocol_hash: optional(text),
      region_id: region,
      run_id: optional(rowOf('runs')),
      failure,
      warnings,
    },
  },
];
