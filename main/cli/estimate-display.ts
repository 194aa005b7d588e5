import type { Estimate } from '#shared/estimation/estimate.ts';
import { DIRECTIONS } from '#shared/estimation/variations/probes.ts';
import { estimateColumns, toCsv } from '../services/tables.ts';
import type { Display } from './batch.ts';
import { print, printNotice, printTable, shortNumber } from './output.ts';

export const intervalText = (interval: [number, number]): string =>
  interval.map((end) => end.toFixed(3)).join(' to ');

export function printEstimates(estimates: (Estimate & { file: string })[]): void {
  printTable([
    ['file', 'H', '95% interval', 'dimension', ...DIRECTIONS.map((d) => `${d.angle}°`), 'scales'],
    ...estimates.map(({ file, hurst, interval, dimension, directions, scales }) => [
      file,
      hurst.toFixed(3),
      intervalText(interval),
      dimension.toFixed(3),
      ...DIRECTIONS.map(
        ({ angle }) => directions.find((d) => d.angle === angle)?.hurst.toFixed(3) ?? '-',
      ),
      `${shortNumber(scales.from, 3)} to ${shortNumber(scales.to, 3)} ${scales.unit}`,
    ]),
  ]);
  for (const { file, warnings } of estimates) {
    for (const { message } of warnings) printNotice(`warning: ${file}: ${message}`);
  }
}

/** A failed file keeps its row, with the reason. */
export function estimatesAsCsv(method: string): Display<Estimate> {
  let first = true;
  return {
    each(file, outcome) {
      const columns = estimateColumns(outcome.ok ? outcome.value : undefined);
      const error = outcome.ok ? null : outcome.error.message;
      print(toCsv([{ file, method, ...columns, error }], first));
      first = false;
    },
  };
}
