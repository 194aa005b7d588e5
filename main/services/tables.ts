import Papa from 'papaparse';
import type { Run } from '#shared/contract/records.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { DIRECTIONS } from '#shared/estimation/variations/probes.ts';
import { briefSettings } from '#shared/parameters.ts';
import type { Shape } from '#shared/regions/shape.ts';
import { boundsOf } from '#shared/regions/spans.ts';

export type TableRow = Record<string, string | number | null | undefined>;

/** An absent estimate gives the same columns, empty. */
export function estimateColumns(estimate: Estimate | undefined): TableRow {
  const byDirection = DIRECTIONS.map(({ angle }) => [
    `hurst_${angle}`,
    estimate?.directions.find((direction) => direction.angle === angle)?.hurst,
  ]);
  return {
    hurst: estimate?.hurst,
    hurst_low: estimate?.interval[0],
    hurst_high: estimate?.interval[1],
    dimension: estimate?.dimension,
    ...(Object.fromEntries(byDirection) as TableRow),
    scale_from: estimate?.scales.from,
    scale_to: estimate?.scales.to,
    scale_unit: estimate?.scales.unit,
    pixels: estimate?.pixels,
    warnings: estimate?.warnings.map(({ code }) => code).join(' '),
  };
}

function shapeColumns(shape: Shape | null | undefined): TableRow {
  const box = shape ? boundsOf(shape) : undefined;
  return { shape: shape?.kind, x: box?.x, y: box?.y, width: box?.width, height: box?.height };
}

function runColumns(run: Run): TableRow {
  const measured = run.kind === 'estimate' ? run : undefined;
  const simulated = run.kind === 'simulation' ? run : undefined;
  return {
    run: run.id,
    kind: run.kind,
    project: run.projectName,
    image: run.imageName,
    region: run.regionName,
    method: run.method,
    ...estimateColumns(measured?.result),
    frame: measured?.request.frame,
    ...shapeColumns(measured?.request.shape),
    settings: JSON.stringify(briefSettings(run.request.settings)),
    seed: simulated?.request.seed,
    size: simulated?.request.size.join('x'),
    synthesis: simulated?.result.method,
    variogram_error: simulated?.result.error,
    tags: run.tags.join(', '),
    note: run.note,
    created: run.createdAt,
    version: run.appVersion,
    input_sha256: run.inputSha256,
  };
}

/** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
export function toCsv(rows: TableRow[], header = true): string {
  return `${Papa.unparse(rows, { header, escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ })}\r\n`;
}

export function exportRuns(runs: Run[], format: 'csv' | 'json'): Uint8Array {
  // Without a byte-order mark Excel reads a CSV file in the local code page.
  const text =
    format === 'csv'
      ? `\uFEFF${toCsv(runs.map(runColumns))}`
      : `${JSON.stringify(runs, null, 2)}\n`;
  return new TextEncoder().encode(text);
}
