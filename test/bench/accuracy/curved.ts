import { estimateOf, samplesOn, scattered, tipsOf } from '../../estimation/curved/samples.ts';
import { covers } from '../../estimation/made-fields.ts';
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

const COARSE = [grid('circle', 1024), grid('sphere', 64, 32), grid('hyperbolic', 64, 32)];
const stable = (construction, hurst, stability) => ({ construction, hurst, stability });

export default function curvedAccuracy() {
  let seed = 0;
  const estimatesOn = (name, place, method, settings, share, model = 'fbm') => {
    const samples = samplesOn(place, settings, Math.ceil(share * REPEATS), ++seed, model);
    printHeading(`${name}, H = ${settings.hurst}, ${samples.length} fields`);
    return samples.map((sample) => estimateOf(sample, method));
  };
  const logVariationsOn = (place, settings, share) => {
    const name = `${settings.construction}, α = ${settings.stability}, ${place.space}`;
    return estimatesOn(name, place, 'log-variations', settings, share, 'stable');
  };

  for (const [name, place, method, hursts, share] of CASES) {
    for (const hurst of hursts)
      printErrors(estimatesOn(name, place, method, { hurst }, share), hurst);
  }
  for (const place of COARSE)
    printErrors(logVariationsOn(place, stable('chentsov', 0.8, 1.25), 1), 0.8);
  const circle = scattered('circle', 100);
  printErrors(
    estimatesOn('100 points of the circle', circle, 'likelihood', { hurst: 0.5 }, 1),
    0.5,
  );
  for (const place of COARSE.slice(1)) {
    printErrors(logVariationsOn(place, stable('sub-gaussian', 0.3, 1.5), 1), 0.3);
  }
  // These can pass for Gaussian fields of another H, so they lie outside the interval's model.
  for (const settings of [stable('chentsov', 0.625, 1.6), stable('takenaka', 0.4, 1.5)]) {
    const estimates = logVariationsOn(COARSE[1], settings, 0.3);
    const ours = percentOf(estimates, (one) => covers(one, settings.hurst));
    printRow({ measure: 'coverage', ours, unit: '%' });
  }
}
