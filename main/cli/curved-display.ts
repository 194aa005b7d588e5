import type { CurvedEstimate } from '#shared/estimation/curved/schema.ts';
import { curvedColumns, toCsv } from '../services/tables.ts';
import type { Display } from './batch.ts';
import { intervalText } from './estimate-display.ts';
import { print, printNotice, printTable, shortNumber } from './output.ts';

/** `run` is the number under which the estimate was kept, if it was. */
export type Reported = CurvedEstimate & { column?: string | null; notes?: string[]; run?: number };

function methodText({ method, likelihood }: CurvedEstimate): string {
  if (!likelihood) return method;
  return `${method} (${likelihood.neighbours === null ? 'exact' : `${likelihood.neighbours} neighbours`})`;
}

export function printCurvedEstimates(estimates: (Reported & { file: string })[]): void {
  const kept = estimates.some(({ run }) => run !== undefined);
  printTable([
    ['file', 'H', '95% interval', 'method', 'points', 'scales', ...(kept ? ['run'] : [])],
    ...estimates.map((one) => [
      one.file,
      ...(one.confident === false
        ? ['none', '-']
        : [one.hurst.toFixed(3), intervalText(one.interval)]),
      methodText(one),
      String(one.points),
      `${shortNumber(one.scales.from, 3)} to ${shortNumber(one.scales.to, 3)} ${one.scales.unit}`,
      ...(kept ? [String(one.run)] : []),
    ]),
  ]);
  for (const { file, warnings } of estimates) {
    for (const { message } of warnings) printNotice(`warning: ${file}: ${message}`);
  }
}

/** In a CSV table a failed file keeps its row, with the reason. */
export function curvedDisplay(csv: boolean, kept: boolean): Display<Reported> {
  let first = true;
  return {
    each(file, outcome) {
      const estimate = outcome.ok ? outcome.value : undefined;
      const { method, column, run, notes = [], warnings = [] } = estimate ?? {};
      if (column) printNotice(`${file}: Column "${column}" is measured.`);
      notes.forEach((note) => printNotice(`${file}: ${note}`));
      if (!csv) return;
      warnings.forEach(({ message }) => printNotice(`warning: ${file}: ${message}`));
      const error = outcome.ok ? null : outcome.error.message;
      const columns = { ...curvedColumns(estimate), ...(kept && { run }) };
      print(toCsv([{ file, column, method, ...columns, error }], first));
      first = false;
    },
    all: csv ? undefined : printCurvedEstimates,
  };
}
