import type { Estimate } from '#shared/estimation/estimate.ts';
import { DIRECTIONS } from '#shared/estimation/variations/probes.ts';
import { estimateColumns, toCsv, type TableRow } from '../services/tables.ts';
import type { Display } from './batch.ts';
import { print, printNotice, printTable, shortNumber } from './output.ts';

export const intervalText = (interval: [number, number]): string =>
  interval.map((end) => end.toFixed(3)).join(' to ');

/** `run` is the number under which the estimate was kept, if it was. */
type Reported = Estimate & { run?: number };

export function printEstimates(estimates: (Reported & { file: string })[]): void {
  const angles = DIRECTIONS.map(({ angle }) => `${angle}°`);
  const kept = estimates.some(({ run }) => run !== undefined);
  printTable([
    ['file', 'H', '95% interval', 'dimension', ...angles, 'scales', kept ? 'run' : ''],
    ...estimates.map(({ file, hurst, interval, dimension, directions, scales, run }) => [
      file,
      hurst.toFixed(3),
      intervalText(interval),
      dimension.toFixed(3),
      ...DIRECTIONS.map(
        ({ angle }) => directions.find((d) => d.angle === angle)?.hurst.toFixed(3) ?? '-',
      ),
      `${shortNumber(scales.from, 3)} to ${shortNumber(scales.to, 3)} ${scales.unit}`,
      String(run ?? ''),
    ]),
  ]);
  for (const { file, warnings } of estimates) {
    for (const { message } of warnings) printNotice(`warning: ${file}: ${message}`);
  }
}

/** A failed file keeps its row, with the reason. */
export function estimatesAsCsv(common: TableRow, kept: boolean): Display<Reported> {
  let first = true;
  return {
    each(file, outcome) {
      const estimate = outcome.ok ? outcome.value : undefined;
      const columns = { ...estimateColumns(estimate), ...(kept && { run: estimate?.run }) };
      const error = outcome.ok ? null : outcome.error.message;
      print(toCsv([{ file, ...common, ...columns, error }], first));
      first = false;
    },
  };
}
