import { estimateOf, samplesOn, scattered, tipsOf } from '../../estimation/curved/samples.ts';
import { percentOf, printErrors, REPEATS } from '../coverage.ts';
import { printHeading, printRow } from '../report.ts';

const grid = (space, ...size) => ({ space, size });
const ALL = [0.1, 0.3, 0.5];

/** The last number is the share of the usual repeats. */
const CASES = [
  ['circle of 1,024', grid('circle', 1024), 'variations', ALL, 2],
  ['sphere of 128×64', grid('sphere', 128, 64), 'variations', ALL, 1],
  ['disc of 128×48', grid('hyperbolic', 128, 48), 'variations', ALL, 1],
  ['100 points of the sphere', scattered('sphere', 100), 'likelihood', [0.3, 0.5], 1],
  ['100 points of the disc', scattered('hyperbolic', 100), 'likelihood', [0.5], 1],
  ['100 tips', tipsOf(100), 'likelihood', [0.3, 0.5], 1],
  ['tree of 500 nodes', grid('tree', 500), 'likelihood', [0.5], 0.3],
  ['500 points of the sphere', scattered('sphere', 500), 'likelihood', [0.3], 0.3],
];

export default function curvedAccuracy() {
  let seed = 0;
  for (const [name, place, method, hursts, share] of CASES) {
    for (const hurst of hursts) {
      const samples = samplesOn(place, { hurst }, Math.ceil(share * REPEATS), ++seed);
      printHeading(`${name}, H = ${hurst}, ${samples.length} fields`);
      printErrors(
        samples.map((sample) => estimateOf(sample, method)),
        hurst,
      );
    }
  }
  for (const place of [grid('circle', 1024), grid('sphere', 64, 32), grid('hyperbolic', 64, 32)]) {
    const [hurst, stability] = [0.8, 1.25];
    const samples = samplesOn(
      place,
      { hurst, stability },
      Math.ceil(0.3 * REPEATS),
      ++seed,
      'stable',
    );
    const intervals = samples.map((sample) => estimateOf(sample, 'log-variations').interval);
    printHeading(`Chentsov’s field, ${place.space}, ${samples.length} fields`);
    const ours = percentOf(intervals, ([low, high]) => low <= hurst && hurst <= high);
    printRow({ measure: 'coverage of log-variations', ours, unit: '%' });
  }
}
