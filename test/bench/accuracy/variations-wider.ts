import { Random } from '#shared/numerics/random.ts';
import {
  changed,
  measure,
  modelFrames,
  spectralFields,
  smoothPaths,
} from '../../estimation/made-fields.ts';
import { mean } from '../../support/statistics.ts';
import { printCoverage, printErrors, repeated, REPEATS } from '../coverage.ts';
import { printHeading } from '../report.ts';

const paths = (hurst, count, seed) => modelFrames('fbm', { hurst }, [1024], count, seed);
const integrals = (hurst, count, seed) => smoothPaths(hurst, 1024, count, seed);
const fields = (hurst, count, seed) => spectralFields(hurst, 128, count, seed);

const CASES = [
  ...[0.1, 0.3, 0.5, 0.7, 0.9].map((hurst) => ['1,024 points', paths, hurst, 2, 4 * REPEATS]),
  ['1,024 points', integrals, 1.3, 3, 2 * REPEATS],
  ['1,024 points', integrals, 1.8, 3, 2 * REPEATS],
  ['128²', fields, 1.5, 3, REPEATS],
  ['128²', fields, 2.5, 4, REPEATS],
];

/** Noise bends the plot. The interval should then cover what the estimator measures on average. */
function tileCoverage(side, study) {
  const estimates = repeated(study, (count, seed) => {
    const random = new Random(seed, 1);
    const noisy = (value) => value + random.normal() / Math.sqrt(side - 1);
    const frames = modelFrames('fbm', { hurst: 0.5 }, [side, side], count, seed);
    return frames.map((frame) => measure(changed(frame, noisy), 'variations'));
  });
  const tiled = estimates.filter(({ tiles }) => tiles);
  printHeading(`H = 0.5 with noise, ${side}²: ${tiled.length} of ${estimates.length} tiled`);
  printCoverage('coverage of the mean estimate', tiled, mean(estimates.map(({ hurst }) => hurst)));
}

export default function widerAccuracy() {
  CASES.forEach(([size, draw, hurst, order, repeats], study) => {
    const estimate = (frame) => measure(frame, 'variations', { order });
    const estimates = repeated(
      study,
      (count, seed) => draw(hurst, count, seed).map(estimate),
      repeats,
    );
    printHeading(`H = ${hurst}, order ${order}, ${estimates.length} of ${size}`);
    printErrors(estimates, hurst);
  });
  tileCoverage(256, CASES.length);
}
