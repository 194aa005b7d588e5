import { firstSchema } from './001-first-schema.ts';
import { studies } from './002-studies.ts';
import { cohorts } from './003-cohorts.ts';
import { runLists } from './004-run-lists.ts';

/** Entry n takes a database from version n to n + 1. Append only: users hold every one of them. */
export const MIGRATIONS: string[] = [firstSchema, studies, cohorts, runLists];
