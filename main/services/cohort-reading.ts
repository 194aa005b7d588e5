import { PLACED_NAMES } from '#shared/cohort/apply-protocol.ts';
import type { Case } from '#shared/cohort/comparison.ts';
import { consistencyWarnings, type Member } from '#shared/cohort/consistency.ts';
import { flagCopies, missedScales } from '#shared/cohort/consistency-rows.ts';
import type { Protocol } from '#shared/cohort/protocol.ts';
import { settingsFor } from '#shared/cohort/scales.ts';
import { seriesWarnings } from '#shared/cohort/series-warnings.ts';
import type { Cohort, CohortRow } from '#shared/contract/cohorts.ts';
import { answersOf, estimatesOf, NO_ANSWER, type Answer } from '../store/cohort-results.ts';
import { getRow, type Part } from '../store/cohort-rows.ts';
import type { Database } from '../store/database.ts';
import { getApplied } from '../store/protocols.ts';
import { activityOf } from './cohort-activity.ts';
import {
  isAdjusted,
  standingOf,
  standingsOf,
  type Standing,
  type Standings,
} from './cohort-standing.ts';
import type { Context } from './context.ts';

function regionNameOf({ row, regionId }: Standing, protocol: Protocol | undefined): string | null {
  if (regionId !== null) return regionId === row.givenId ? row.givenName : row.placedName;
  const kind = protocol?.region.kind ?? 'given';
  if (kind === 'given') return row.givenFailure && row.givenName;
  return row.fileFailure ? null : PLACED_NAMES[kind];
}

function toRow(standing: Standing, protocol: Protocol | undefined, answer: Answer): CohortRow {
  const { row, status, regionId, runId, failure } = standing;
  return {
    id: row.id,
    file: row.file,
    imageId: row.imageId,
    regionId,
    regionName: regionNameOf(standing, protocol),
    runId,
    group: row.group,
    columns: row.columns,
    status,
    failure,
    excluded: row.excluded === 1,
    adjusted: isAdjusted(row),
    pixelSpacingMm: row.header?.pixelSpacingMm ?? null,
    ...answer,
    warnings: [
      ...(row.header ? seriesWarnings(row.header) : []),
      ...standing.warnings,
      ...answer.warnings,
    ],
  };
}

function membersOf(standings: Standing[], protocol: Protocol | undefined): Member[] {
  return standings.flatMap(({ row: { header, excluded }, status, own }) => {
    if (!header || excluded || status === 'failed') return [];
    const { pixelSpacingMm, spacingSource } = header;
    const measured = protocol &&
      status === 'measured' && {
        method: protocol.method,
        settings: settingsFor(protocol, pixelSpacingMm).settings,
      };
    return [{ pixelSpacingMm, spacingSource, ...measured, ...own }];
  });
}

function rowsOf(db: Database, { applied, standings }: Standings): CohortRow[] {
  const answerOf = answersOf(db);
  return standings.map((one) =>
    toRow(one, applied?.protocol, one.runId ? answerOf(one.runId) : NO_ANSWER),
  );
}

export const firstRowsOf = ({ db }: Context, projectId: number, part: Part): CohortRow[] =>
  rowsOf(db, standingsOf(db, projectId, part));

export function getCohort(context: Context, projectId: number): Cohort {
  const all = standingsOf(context.db, projectId);
  const { applied, standings, hasGivenRegions } = all;
  const protocol = applied?.protocol;
  const rows = rowsOf(context.db, all);
  const warnings = [
    ...consistencyWarnings(membersOf(standings, protocol), Boolean(protocol?.scalesMm)),
    ...missedScales(rows),
    ...flagCopies(rows),
  ];
  const { running } = activityOf(context, projectId);
  return { projectId, protocol: protocol ?? null, hasGivenRegions, rows, warnings, running };
}

/** Also a row that the present protocol does not show. */
export function getCohortRow(context: Context, rowId: number): CohortRow {
  const { db } = context;
  const row = getRow(db, rowId);
  const shown = getCohort(context, row.projectId).rows.find(({ id }) => id === rowId);
  const applied = getApplied(db, row.projectId);
  return shown ?? toRow(standingOf(db, row, applied), applied?.protocol, NO_ANSWER);
}

/** The rows that are measured and not excluded. */
export function casesOf({ db }: Context, projectId: number): Case[] {
  const { applied, standings } = standingsOf(db, projectId);
  const estimateOf = estimatesOf(db);
  const counts = Map.groupBy(standings, ({ row }) => row.file);
  return standings.flatMap((standing) => {
    const { id: rowId, file, imageId, group, excluded } = standing.row;
    if (standing.runId === null || imageId === null || excluded) return [];
    const isAlone = counts.get(file)?.length === 1;
    const name = isAlone ? file : `${file}, ${regionNameOf(standing, applied?.protocol)}`;
    return [{ rowId, name, imageId, group, estimate: estimateOf(standing.runId) }];
  });
}
