import { covers, measure, modelFrames } from '../../estimation/made-fields.ts';
import { deviation, mean } from '../../support/statistics.ts';
import { percentOf, repeated, REPEATS } from '../coverage.ts';
import { printHeading, printRow } from '../report.ts';

const STABILITY = 1.5;
const HURSTS = { 'moving-average': 0.6, takenaka: 0.4, chentsov: 1 / STABILITY, harmonizable: 0.6 };

/** These fields tie distant blocks together, so their coverage is reported and has no target. */
export default function stableFieldAccuracy() {
  Object.entries(HURSTS).forEach(([construction, hurst], study) => {
    const settings = { hurst, stability: STABILITY, construction };
    const draw = (count, seed) =>
      modelFrames('stable', settings, [64, 64], count, seed).map((frame) =>
        measure(frame, 'log-variations'),
      );
    const estimates = repeated(study, draw, 0.3 * REPEATS);
    const hursts = estimates.map((estimate) => estimate.hurst);
    const warned = ({ warnings }) => warnings.some(({ code }) => code === 'heavy-tails');
    printHeading(`${construction}, H = ${hurst.toFixed(2)}, ${estimates.length} of 64²`);
    printRow({ measure: 'bias', ours: mean(hursts) - hurst });
    printRow({ measure: 'standard deviation', ours: deviation(hursts) });
    printRow({
      measure: 'coverage',
      ours: percentOf(estimates, (one) => covers(one, hurst)),
      unit: '%',
    });
    printRow({ measure: 'warned of heavy tails', ours: percentOf(estimates, warned), unit: '%' });
  });
}
