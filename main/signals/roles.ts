import type { ColumnRole } from '#shared/contract/signals.ts';
import { HurstError } from '#shared/errors.ts';
import type { Sheet } from './sheet.ts';

const TIME_NAME =
  /^(t|(elapsed[ _]?)?(time|timestamp|datetime|date|zeit|temps|tiempo|tempo|datum)|sec|secs|seconds|ms|year|day)([ _.]?(s|ms|us|sec|min|h)|[ _]*[[(/].*)?$/i;
const INDEX_NAME = /^(|unnamed: \d+|index|idx|row|sample|frame|step|trial|id|no\.?|nr\.?|#)$/i;
const SAMPLE_STEPS = 2000;

/** The steps between the first values, gaps left out. */
export function stepsOf(values: Float64Array): Float64Array {
  const start = values.subarray(0, SAMPLE_STEPS).filter(Number.isFinite);
  return start.slice(1).map((value, n) => value - start[n]);
}

export const medianOf = (values: Float64Array): number => values.toSorted()[values.length >> 1];

/** A column's faults are for whoever chooses that column to hear of. */
export function numbersIfSound(sheet: Sheet, column: number): Float64Array | null {
  try {
    return sheet.numbers(column);
  } catch (error) {
    if (error instanceof HurstError) return null;
    throw error;
  }
}

function roleOf(sheet: Sheet, column: number): ColumnRole {
  const kind = sheet.kinds[column];
  if (kind !== 'number') return kind === 'date' ? 'time' : kind;
  const name = sheet.names?.[column];
  const start = Array.from({ length: Math.min(sheet.rows, SAMPLE_STEPS) }, (_, row) =>
    parseFloat(sheet.cell(column, row)),
  );
  const values = numbersIfSound(sheet, column) ?? Float64Array.from(start);
  const steps = stepsOf(values);
  const share = (holds: (step: number) => boolean): number =>
    steps.filter(holds).length / steps.length;
  const usual = medianOf(steps);
  const isEven = usual !== 0 && share((step) => Math.abs(step / usual - 1) < 0.15) > 0.9;
  const rises = share((step) => step >= 0) > 0.98;

  if (sheet.kinds.length === 1) return isEven ? 'time' : 'signal';
  // A capital T is as often a temperature.
  if (name !== undefined && TIME_NAME.test(name) && (name !== 'T' || rises)) return 'time';
  const isWhole = values.every(Number.isInteger);
  if (name !== undefined && INDEX_NAME.test(name) && isWhole && (name || column === 0)) {
    return 'index';
  }
  if (values.every((value) => value === values[0])) return 'constant';
  if (isEven) return usual === 1 && isWhole ? 'index' : 'time';
  return !name && column === 0 && rises ? 'time' : 'signal';
}

/** Time and index columns are known by their names, or by their even steps. */
export const rolesOf = (sheet: Sheet): ColumnRole[] =>
  sheet.kinds.map((_, column) => roleOf(sheet, column));
