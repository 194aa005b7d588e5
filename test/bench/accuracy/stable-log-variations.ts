import { measure, modelFrames } from '../../estimation/made-fields.ts';
import { deviation, mean } from '../../support/statistics.ts';
import { percentOf, printCoverage, repeated, REPEATS } from '../coverage.ts';
import { between, printHeading, printRow } from '../report.ts';

/** Some coverages lie near the target's edge, where a thousand fields cannot tell the side. */
const FIELDS = 4 * REPEATS;
/** The construction, α and H. */
const CASES = [
  ['moving-average', 1.5, 0.6],
  ['takenaka', 1.5, 0.4],
  ['chentsov', 1.5, 1 / 1.5],
  ['harmonizable', 1.5, 0.6],
  ['moving-average', 1.8, 0.6],
  ['takenaka', 1.8, 0.4],
  ['chentsov', 1.8, 1 / 1.8],
  ['chentsov', 1.9, 1 / 1.9],
  ['chentsov', 1.2, 1 / 1.2],
  ['sub-gaussian', 1.5, 0.4],
  ['takenaka', 1.65, 0.4],
];

export default function stableFieldAccuracy() {
  CASES.forEach(([construction, stability, hurst], study) => {
    const settings = { hurst, stability, construction };
    const draw = (count, seed) =>
      modelFrames('stable', settings, [64, 64], count, seed).map((frame) =>
        measure(frame, 'log-variations'),
      );
    const estimates = repeated(study, draw, FIELDS);
    const hursts = estimates.map((estimate) => estimate.hurst);
    const warned = ({ warnings }) => warnings.some(({ code }) => code === 'heavy-tails');
    // One harmonizable field cannot give H by its variations, so there the right result is none.
    const isErgodic = construction !== 'harmonizable';
    printHeading(
      `${construction}, α = ${stability}, H = ${hurst.toFixed(2)}, ${estimates.length} of 64²`,
    );
    printRow({ measure: 'bias', ours: mean(hursts) - hurst });
    printRow({ measure: 'standard deviation', ours: deviation(hursts) });
    if (isErgodic) printCoverage('coverage', estimates, hurst);
    printRow({ measure: 'warned of heavy tails', ours: percentOf(estimates, warned), unit: '%' });
    printRow({
      measure: 'with no confident H',
      ours: percentOf(estimates, ({ confident }) => confident === false),
      unit: '%',
      target: isErgodic ? between(0, 1) : between(99, 100),
    });
  });
}
