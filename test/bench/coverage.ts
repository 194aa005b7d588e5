import { covers } from '../estimation/made-fields.ts';
import { mean } from '../support/statistics.ts';
import { between, printRow } from './report.ts';

const BATCH = 100;
/** HURST_REPEATS shortens a run, or lengthens it. */
export const REPEATS = Number(process.env.HURST_REPEATS ?? 1000);

/** `draw(count, seed)` gives a batch of results. Each `study` number has seeds of its own. */
export const repeated = (study, draw, repeats = REPEATS) =>
  Array.from({ length: Math.ceil(repeats / BATCH) }, (_, batch) =>
    draw(BATCH, 1000 * study + batch),
  ).flat();

export const percentOf = (results, holds) => (100 * results.filter(holds).length) / results.length;

export function printCoverage(measure, results, truth) {
  const ours = percentOf(results, (result) => covers(result, truth));
  printRow({ measure, ours, unit: '%', target: between(93, 97) });
}

export function printErrors(estimates, truth) {
  const errors = estimates.map(({ hurst }) => hurst - truth);
  printRow({ measure: 'bias', ours: mean(errors) });
  printRow({ measure: 'root mean square error', ours: Math.sqrt(mean(errors.map((e) => e * e))) });
  printCoverage('coverage', estimates, truth);
  const warned = percentOf(estimates, ({ warnings }) => warnings.length > 0);
  printRow({ measure: 'with a warning', ours: warned, unit: '%' });
}
