import Papa from 'papaparse';
import type { Run } from '#shared/contract/records.ts';
import type { Measured } from '#shared/estimation/anisotropy/results.ts';
import type { CurvedEstimate } from '#shared/estimation/curved/schema.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { DIRECTIONS } from '#shared/estimation/variations/probes.ts';
import { briefSettings } from '#shared/parameters.ts';
import type { Shape } from '#shared/regions/shape.ts';
import { boundsOf } from '#shared/regions/spans.ts';

export type TableRow = Record<string, string | number | null | undefined>;

const measuredColumns = (name: string, measured: Measured | null | undefined): TableRow => ({
  [name]: measured?.value,
  [`${name}_low`]: measured?.interval[0],
  [`${name}_high`]: measured?.interval[1],
});

/** What only some methods and settings give. */
function furtherColumns(estimate: Estimate | undefined, answer: Estimate | undefined): TableRow {
  const { detector, rose } = estimate ?? {};
  const byAxis = ['x', 'y', 'z'].map((name) => [
    `hurst_${name}`,
    answer?.axes?.find(({ axis }) => axis === name)?.hurst,
  ]);
  return {
    confident: estimate && String(estimate === answer),
    interval_tiles: estimate?.tiles,
    plain_hurst: estimate?.plainHurst,
    ...(Object.fromEntries(byAxis) as TableRow),
    spectral_exponent: answer?.spectrum?.exponent,
    noise: detector?.noise,
    blur: detector?.blur,
    blurred_noise: detector?.blurredNoise,
    noise_blur: detector?.noiseBlur,
    anisotropy_p: estimate?.anisotropy?.pValue,
    compared_angles: rose?.difference?.angles.join(' '),
    ...measuredColumns('difference', rose?.difference),
    ...measuredColumns('exponent_ratio', rose?.scaling?.ratio),
    ...measuredColumns('orientation', rose?.orientation?.angle),
    coherence: rose?.orientation?.coherence,
  };
}

/** An absent estimate gives the same columns, empty. A fit that is no answer leaves H empty. */
export function estimateColumns(estimate: Estimate | undefined): TableRow {
  const answer = estimate?.confident === false ? undefined : estimate;
  const byDirection = DIRECTIONS.map(({ angle }) => [
    `hurst_${angle}`,
    answer?.directions.find((direction) => direction.angle === angle)?.hurst,
  ]);
  return {
    ...measuredColumns('hurst', answer && { value: answer.hurst, interval: answer.interval }),
    dimension: answer?.dimension,
    ...(Object.fromEntries(byDirection) as TableRow),
    scale_from: estimate?.scales.from,
    scale_to: estimate?.scales.to,
    scale_unit: estimate?.scales.unit,
    pixels: estimate?.logVariations?.around?.pixels ?? estimate?.pixels,
    warnings: estimate?.warnings.map(({ code }) => code).join(' '),
    ...furtherColumns(estimate, answer),
  };
}

/** The same for an estimate on a space that is not flat. */
export function curvedColumns(estimate: CurvedEstimate | undefined): TableRow {
  const answer = estimate?.confident === false ? undefined : estimate;
  return {
    ...measuredColumns('hurst', answer && { value: answer.hurst, interval: answer.interval }),
    dimension: answer?.dimension,
    scale_from: estimate?.scales.from,
    scale_to: estimate?.scales.to,
    scale_unit: estimate?.scales.unit,
    warnings: estimate?.warnings.map(({ code }) => code).join(' '),
    confident: estimate && String(estimate === answer),
    space: estimate?.space,
    points: estimate?.points,
  };
}

function shapeColumns(shape: Shape | null | undefined): TableRow {
  const box = shape ? boundsOf(shape) : undefined;
  return { shape: shape?.kind, x: box?.x, y: box?.y, width: box?.width, height: box?.height };
}

function runColumns(run: Run): TableRow {
  const measured = run.kind === 'estimate' ? run : undefined;
  const simulated = run.kind === 'simulation' ? run : undefined;
  const curved = run.kind === 'curved-estimate' ? run : undefined;
  const data = simulated?.request ?? curved?.request.data;
  return {
    run: run.id,
    kind: run.kind,
    project: run.projectName,
    image: run.imageName,
    region: run.regionName,
    method: run.method,
    ...estimateColumns(measured?.result),
    ...(curved && curvedColumns(curved.result)),
    space: data?.space,
    points: curved?.result.points,
    source: data?.source?.name,
    frame: measured?.request.frame,
    ...shapeColumns(measured?.request.shape),
    settings: JSON.stringify(briefSettings(run.request.settings)),
    seed: data && 'seed' in data ? data.seed : undefined,
    size: data?.size.join('x'),
    synthesis: simulated?.result.method,
    variogram_error: simulated?.result.error,
    tags: run.tags.join(', '),
    note: run.note,
    created: run.createdAt,
    version: run.appVersion,
    input_sha256: run.inputSha256,
  };
}

/** East Asian versions of Excel also take the full-width signs. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/**
 * Where Excel's separator is the semicolon, it starts a cell after one and after a line break,
 * whatever the quotes. A dash there is only a danger before a call or a link, so lists keep theirs.
 */
const FORMULA_WITHIN = /(?<=[;\t\r\n])(?=[ "]*(?:[=@＝＠]|[+\-＋－][^;\r\n]*[(|!]))/g;

/** R and pandas would end the text at a NUL. */
const safeCell = (cell: TableRow[string]): TableRow[string] =>
  typeof cell === 'string' ? cell.replaceAll('\0', '\uFFFD').replace(FORMULA_WITHIN, "'") : cell;

/** Text that a spreadsheet would run as a formula gets an apostrophe before it, in headings too. */
export function toCsv(rows: TableRow[], header = true): string {
  const names = new Set<string>();
  for (const row of rows) for (const name of Object.keys(row)) names.add(name);
  const fields = [...names];
  const lines = rows.map((row) =>
    fields.map((name) => (Object.hasOwn(row, name) ? row[name] : null)),
  );
  const cells = (header ? [fields, ...lines] : lines).map((line) => line.map(safeCell));
  return `${Papa.unparse(cells, { escapeFormulae: FORMULA })}\r\n`;
}

export function exportRuns(runs: Run[], format: 'csv' | 'json'): Uint8Array {
  // Without a byte-order mark Excel reads a CSV file in the local code page.
  const text =
    format === 'csv'
      ? `\uFEFF${toCsv(runs.map(runColumns))}`
      : `${JSON.stringify(runs, null, 2)}\n`;
  return new TextEncoder().encode(text);
}
