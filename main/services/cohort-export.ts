import type { CallOutput } from '#shared/contract/calls.ts';
import type { CohortRow } from '#shared/contract/cohorts.ts';
import type { EstimateRun } from '#shared/contract/records.ts';
import { briefSettings } from '#shared/parameters.ts';
import { boundsOf } from '#shared/regions/spans.ts';
import { getProject } from '../store/projects.ts';
import { getRun } from '../store/runs.ts';
import { getCohort } from './cohort-reading.ts';
import type { Context } from './context.ts';
import { estimateColumns, toCsv, type TableRow } from './tables.ts';

function ownColumns(row: CohortRow | undefined, run: EstimateRun | undefined): TableRow {
  const shape = run?.request.shape;
  const box = shape ? boundsOf(shape) : undefined;
  return {
    file: row?.file,
    region: row?.regionName,
    group: row?.group,
    status: row?.status,
    excluded: String(row?.excluded),
    adjusted: String(row?.adjusted),
    ...estimateColumns(run?.result),
    warnings: row?.warnings.map(({ code }) => code).join(' '),
    error: row?.failure?.code,
    error_message: row?.failure?.message,
    spacing_x_mm: row?.pixelSpacingMm?.[1],
    spacing_y_mm: row?.pixelSpacingMm?.[0],
    frame: run?.request.frame,
    shape: shape?.kind,
    x: box?.x,
    y: box?.y,
    width: box?.width,
    height: box?.height,
    method: run?.method,
    settings: run && JSON.stringify(briefSettings(run.request.settings)),
    run: run?.id,
    version: run?.appVersion,
    input_sha256: run?.inputSha256,
  };
}

/** A manifest's column gives way to ours, whatever its letter case: `hurst` is `manifest_hurst`. */
function headingsFor(names: string[], ours: string[]): string[] {
  const taken = new Set([...ours, ...names].map((name) => name.toLowerCase()));
  return names.map((name) => {
    if (!ours.includes(name.toLowerCase())) return name;
    let heading = name;
    while (taken.has(heading.toLowerCase())) heading = `manifest_${heading}`;
    taken.add(heading.toLowerCase());
    return heading;
  });
}

/** A negative number in a manifest stays a number, where as text it would pass for a formula. */
const cellOf = (text: string): string | number =>
  /^-\d+(\.\d+)?$/.test(text) && text.length <= 16 ? Number(text) : text;

/** Every row, with those that failed or are excluded marked. */
export function exportCohort(context: Context, projectId: number): CallOutput<'cohort.export'> {
  const { db } = context;
  const { rows } = getCohort(context, projectId);
  const ours = Object.keys(ownColumns(undefined, undefined));
  const theirs = [...new Set(rows.flatMap(({ columns }) => Object.keys(columns)))];
  const lines = rows.map((row) => [
    ...Object.values(
      ownColumns(row, row.runId ? (getRun(db, row.runId) as EstimateRun) : undefined),
    ),
    ...theirs.map((name) => (Object.hasOwn(row.columns, name) ? cellOf(row.columns[name]) : '')),
  ]);
  // Keyed by position, as a heading such as "2024" would otherwise jump to the front.
  const table = [[...ours, ...headingsFor(theirs, ours)], ...lines].map((cells): TableRow =>
    Object.fromEntries(cells.entries()),
  );
  const stem = getProject(db, projectId)
    .name.replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
  // Without a byte-order mark Excel reads a CSV file in the local code page.
  const bytes = new TextEncoder().encode(`\uFEFF${toCsv(table, false)}`);
  return { name: `${stem.slice(0, 80) || 'hurst'}-cohort.csv`, bytes };
}
