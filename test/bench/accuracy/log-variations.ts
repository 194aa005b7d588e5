import { changed, measure, modelFrames, stablePaths } from '../../estimation/made-fields.ts';
import { printErrors, repeated, REPEATS } from '../coverage.ts';
import { printHeading } from '../report.ts';

const brownian = (hurst, size) => (count, seed) => modelFrames('fbm', { hurst }, size, count, seed);
const stable = (alpha) => (count, seed) => stablePaths(alpha, 1024, count, seed);
/** In steps of an eighth of the second differences' deviation, so that 5% of them are 0. */
const rounded = (count, seed) =>
  brownian(0.5, [1024])(count, seed).map((frame) =>
    changed(frame, (value) => Math.round(8 * value * Math.sqrt(1023 / 2))),
  );

const CASES = [
  ...[0.1, 0.5, 0.9].flatMap((hurst) => [
    ['128²', brownian(hurst, [128, 128]), hurst, REPEATS],
    ['1,024 points', brownian(hurst, [1024]), hurst, 4 * REPEATS],
  ]),
  ['Lévy motion, α = 1.8', stable(1.8), 1 / 1.8, 4 * REPEATS],
  ['Lévy motion, α = 1.2', stable(1.2), 1 / 1.2, 4 * REPEATS],
  ['1,024 rounded points', rounded, 0.5, 4 * REPEATS],
  ['33² about a point', brownian(0.5, [64, 64]), 0.5, 2 * REPEATS, { point: [32, 32], radius: 16 }],
  ['257 about a point', brownian(0.5, [1024]), 0.5, 4 * REPEATS, { point: [512], radius: 128 }],
];

export default function logVariationsAccuracy() {
  CASES.forEach(([name, draw, hurst, repeats, settings], study) => {
    const estimate = (frame) => measure(frame, 'log-variations', settings);
    const estimates = repeated(study, (count, seed) => draw(count, seed).map(estimate), repeats);
    printHeading(`H = ${hurst.toFixed(2)}, ${estimates.length} of ${name}`);
    printErrors(estimates, hurst);
  });
}
