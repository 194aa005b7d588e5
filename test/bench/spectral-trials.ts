import { covers } from '../estimation/spectral/specimens.ts';
import { mean } from '../support/statistics.ts';
import { atMost, between, printHeading, printRow } from './report.ts';

export const percentOf = (estimates, holds) =>
  (100 * estimates.filter(holds).length) / estimates.length;

export const rejects = ({ anisotropy }) => anisotropy.pValue < 0.05;

/**
 * Prints a case's figures for each H, and then its shares over all of them, which alone have draws
 * enough for a target. `measurer(hurst)` gives a function from a seed to an estimate. Seeds count up
 * from `firstSeed`, so that no two rows share their noise.
 */
export function runTrials({ title, hursts, draws, firstSeed, measurer, most }) {
  printHeading(title);
  const all = hursts.flatMap((hurst, row) => {
    const estimateOf = measurer(hurst);
    const length = draws[row] ?? draws;
    const estimates = Array.from({ length }, (_, n) => {
      const estimate = estimateOf(firstSeed + 10_000 * row + n);
      return { ...estimate, spectrum: null, covered: covers(estimate, hurst) };
    });
    const errors = estimates.map((estimate) => estimate.hurst - hurst);
    printRow({
      measure: `H = ${hurst}, ${length} draws: root mean square error`,
      ours: Math.sqrt(mean(errors.map((error) => error ** 2))),
      target: most && atMost(Number(most(row).toPrecision(4))),
    });
    printRow({ measure: '  bias', ours: Number(mean(errors).toFixed(5)) });
    printRow({ measure: '  coverage', ours: percentOf(estimates, (e) => e.covered), unit: '%' });
    return estimates;
  });
  const printShare = (measure, holds, target) =>
    printRow({ measure, ours: percentOf(all, holds), unit: '%', target });
  printShare('coverage', ({ covered }) => covered, between(93, 97));
  if (all[0].anisotropy) printShare('isotropy rejected at 5%', rejects, between(3, 7));
  printShare('interval from tiles', ({ tiles }) => tiles, atMost(2));
  printShare('not confident', ({ confident }) => !confident, atMost(2));
}
