import type { ColumnRole } from '#shared/contract/signals.ts';
import type { Fault, ImageHeader } from '#shared/raster/header.ts';
import { quoted } from '../tables/cells.ts';
import { medianOf, numbersIfSound, stepsOf } from './roles.ts';
import { listPlaces, type Sheet } from './sheet.ts';

/** Months differ in length by this much, and still count as even. */
const EVEN_WITHIN = 0.12;

export interface Sampling {
  time: NonNullable<ImageHeader['signal']>['time'];
  /** The sheet's rows in order of time, or null if that is how they stand. */
  order: Uint32Array | null;
  faults: Fault[];
}

function rowsWhere(length: number, holds: (row: number) => boolean): number[] {
  const rows: number[] = [];
  for (let row = 0; row < length; row++) if (holds(row)) rows.push(row);
  return rows;
}

/** The last decimal place that the times were written to. */
function resolutionOf(times: Float64Array): number {
  const start = times.subarray(0, 200);
  const places = [1, 0.1, 0.01, 1e-3, 1e-4, 1e-5, 1e-6];
  const fits = (place: number): boolean =>
    start.every((time) => !(Math.abs(time / place - Math.round(time / place)) > 1e-3));
  return places.find(fits) ?? 0;
}

function oddSteps(times: Float64Array): { step: number; rows: number[] } {
  const step = medianOf(stepsOf(times));
  const resolution = resolutionOf(times);
  // Rounding moves a step by one last place, as 1/360 s gives 0.003, 0.003, 0.002.
  const slack = Math.max(EVEN_WITHIN * step, step > 1.5 * resolution ? 1.01 * resolution : 0);
  const isOdd = (row: number): boolean =>
    times[row] === times[row - 1] || Math.abs(times[row] - times[row - 1] - step) > slack;
  return { step, rows: rowsWhere(times.length, isOdd) };
}

/** Of several time columns, as of a date and an hour, the one that most often moves forward. */
function timeColumn(sheet: Sheet, roles: ColumnRole[], signal: number): number | undefined {
  const advance = (column: number): number =>
    stepsOf(numbersIfSound(sheet, column) ?? new Float64Array()).filter((step) => step > 0).length;
  return (['time', 'index'] as const)
    .flatMap((wanted) =>
      roles
        .flatMap((role, column) => (role === wanted && column !== signal ? [column] : []))
        .sort((a, b) => advance(b) - advance(a)),
    )
    .at(0);
}

/** Checks the time column, or else the index, for order and even steps. */
export function checkSampling(
  sheet: Sheet,
  roles: ColumnRole[],
  labels: string[],
  signal: number,
): Sampling {
  const column = timeColumn(sheet, roles, signal);
  if (column === undefined) return { time: null, order: null, faults: [] };
  const name = `column ${quoted(labels[column])}`;
  const whole = { from: 0, to: sheet.rows - 1 };
  const where = (rows: number[]): string => listPlaces(sheet.unit, rows.map(sheet.placeOf));
  const move = (from: number, to: number): string =>
    `from ${sheet.cell(column, from)} to ${sheet.cell(column, to)}`;
  const faults: Fault[] = [];

  let times = numbersIfSound(sheet, column);
  const unread = rowsWhere(sheet.rows, (row) =>
    times ? Number.isNaN(times[row]) : Number.isNaN(Number(sheet.cell(column, row) || NaN)),
  );
  if (!times || unread.length > 0) {
    const at = unread.length > 0 ? ` on ${where(unread)}` : '';
    const message = `The time in ${name} cannot be read${at}, so even sampling is not checked there.`;
    faults.push({ code: 'unread-time', message, ...whole });
  }
  if (!times) return { time: null, order: null, faults };

  const given = times;
  const back = rowsWhere(sheet.rows, (row) => given[row] < given[row - 1]);
  let order: Uint32Array | null = null;
  if (back.length > 0) {
    const sorted = Uint32Array.from(given, (_, row) => row).sort((a, b) => given[a] - given[b]);
    times = Float64Array.from(sorted, (row) => given[row]);
    // Rows are moved only if that plainly mends them: the column may be no clock at all.
    const mends = oddSteps(times).rows.length === 0 || back.length === sheet.rows - 1;
    if (roles[column] === 'time' && unread.length === 0 && mends) order = sorted;
    const message =
      `The rows are not sorted by ${name}: on ${where(back.slice(0, 1))} it goes back ` +
      `${move(back[0] - 1, back[0])}. ` +
      (order
        ? 'They were put in order of time.'
        : 'They are measured as they stand. Sort them, and keep one recording to a file.');
    faults.push({ code: 'unsorted-time', message, ...whole });
    if (!order) return { time: null, order, faults };
  }

  const { step, rows } = oddSteps(times);
  if (rows.length > 0) {
    const rowOf = (sample: number): number => order?.[sample] ?? sample;
    const message =
      `The sampling is uneven: ${name} leaves its usual step on ${where(rows.map(rowOf))}, ` +
      `first ${move(rowOf(rows[0] - 1), rowOf(rows[0]))}. The values are measured as if evenly ` +
      'spaced. Add a row with NA for each missing time, or resample the signal.';
    faults.push({ code: 'uneven-sampling', message, from: rows[0], to: rows[rows.length - 1] });
  }
  // Without two times that can be read, there is no step.
  if (roles[column] !== 'time' || !(step > 0)) return { time: null, order, faults };
  const dates = sheet.kinds[column] === 'date';
  const time = { column: labels[column], step: Number(step.toPrecision(6)), dates };
  return { time, order, faults };
}
