import { setImmediate as breathe } from 'node:timers/promises';
import type { Case } from '#shared/cohort/comparison.ts';
import { consistencyWarnings, type Member } from '#shared/cohort/consistency.ts';
import type { Cohort, CohortRow } from '#shared/contract/cohorts.ts';
import type { Image, Run, RunSummary } from '#shared/contract/records.ts';
import { isSignal } from '#shared/raster/header.ts';
import { getCohort } from '../services/cohort-reading.ts';
import type { Context } from '../services/context.ts';
import { commandOf } from '../services/run-command.ts';
import { answersOf } from '../store/cohort-results.ts';
import type { Database } from '../store/database.ts';
import { listImages } from '../store/images.ts';
import { getRegion } from '../store/regions.ts';
import { findRunOf, getRun, listRuns } from '../store/runs.ts';
import { isCounted, MOST_DETAILED, type Contents, type Recipe, type Row } from './contents.ts';
import type { Placed } from './gather-pictures.ts';

type Results = Omit<Cohort, 'projectId' | 'rows' | 'running'> &
  Pick<Contents, 'rows' | 'cases' | 'others' | 'recipes' | 'simulated'> & { placed: Placed[] };

const ROWS_A_BREATH = 100;

/** Without a protocol, a region's result is the one that it got in Analyse. */
function withOwnRun(db: Database, row: CohortRow): CohortRow {
  if (row.status !== 'waiting' || row.regionId === null) return row;
  const run = findRunOf(db, getRegion(db, row.regionId));
  if (!run) return row;
  const answer = answersOf(db)(run.id);
  const warnings = [...row.warnings, ...answer.warnings];
  return { ...row, ...answer, warnings, status: 'measured', runId: run.id };
}

/** The newest estimate of each stretch of a signal, and every one on another space. Oldest first. */
function runsWithoutRows(db: Database, projectId: number, images: Image[]): RunSummary[] {
  const signals = new Set(images.filter(({ header }) => isSignal(header)).map(({ id }) => id));
  const { runs } = listRuns(db, { projectId, latest: true });
  const ofSignals = runs.filter((run) => run.regionId !== null && signals.has(run.imageId ?? 0));
  return [
    ...[...Map.groupBy(ofSignals, ({ regionId }) => regionId).values()].map(([newest]) => newest),
    ...runs.filter(({ kind }) => kind === 'curved-estimate'),
  ].sort((a, b) => a.id - b.id);
}

function countRecipe(recipes: Map<string, Recipe>, run: Run): void {
  const { kind, method, request, appVersion: version } = run;
  const recipe = {
    method,
    settings: request.settings,
    curved: kind === 'curved-estimate',
    version,
  };
  const key = JSON.stringify(recipe);
  recipes.set(key, { ...recipe, count: (recipes.get(key)?.count ?? 0) + 1 });
}

/** Runs are read one at a time, and their shapes dropped, as each may hold a large mask. */
export async function gatherResults(context: Context, projectId: number): Promise<Results> {
  const { db } = context;
  const { protocol, hasGivenRegions, warnings, rows: listed } = getCohort(context, projectId);
  const rows = listed.map((row, i): Row => ({
    ...(protocol ? row : withOwnRun(db, row)),
    number: i + 1,
  }));
  const images = listImages(db, projectId);
  const headers = new Map(images.map(({ id, header }) => [id, header]));
  const recipes = new Map<string, Recipe>();
  const others = runsWithoutRows(db, projectId, images).map((summary, _, all) => {
    const run = getRun(db, summary.id);
    countRecipe(recipes, run);
    return all.length > MOST_DETAILED ? summary : { ...summary, command: commandOf(db, run) };
  });

  const counted = rows.filter(isCounted);
  const [cases, placed, members]: [Case[], Placed[], Member[]] = [[], [], []];
  for (const row of counted) {
    const { id: rowId, imageId, group, file: name } = row;
    const run = row.runId === null ? null : getRun(db, row.runId);
    const header = headers.get(imageId ?? 0);
    if (run?.kind !== 'estimate' || imageId === null || !header) continue;
    const { result: estimate, request } = run;
    countRecipe(recipes, run);
    row.scales = estimate.scales;
    if (counted.length <= MOST_DETAILED) {
      row.detail = { estimate, command: commandOf(db, run), sha256: run.inputSha256 };
    }
    cases.push({ rowId, name, imageId, group, estimate });
    placed.push({ row, runId: run.id, imageId, frame: request.frame });
    members.push({ ...header, method: request.method, settings: request.settings });
    if (placed.length % ROWS_A_BREATH === 0) await breathe();
  }
  const unlike = protocol ? [] : consistencyWarnings(members);
  return {
    ...{ protocol, hasGivenRegions, rows, cases, placed, others, recipes: [...recipes.values()] },
    warnings: [
      ...unlike,
      ...warnings.filter((one) => unlike.every(({ code }) => code !== one.code)),
    ],
    simulated: images.filter(({ header }) => header.format === 'simulated').length,
  };
}
