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
/** The grids, H and α. */
const TAKENAKA = [
  [COARSE, 0.4, 1.5],
  [COARSE, 0.4, 1.8],
  [COARSE, 0.6, 1.2],
  [COARSE, 0.15, 1.5],
  [[grid('sphere', 128, 64)], 0.4, 1.5],
];

export default function curvedAccuracy() {
  let seed = 0;
  const estimatesOn = (name, place, method, settings, share, model = 'fbm', given = {}) => {
    const samples = samplesOn(place, settings, Math.ceil(share * REPEATS), ++seed, model);
    printHeading(`${name}, H = ${Number(settings.hurst.toFixed(3))}, ${samples.length} fields`);
    return samples.map((sample) => estimateOf(sample, method, given));
  };
  const logVariationsOn = (place, settings, share, given = {}) => {
    const alpha = `α = ${settings.stability}${given.takenaka ? ', stated' : ''}`;
    const name = `${settings.construction}, ${alpha}, ${place.space} of ${place.size.join('×')}`;
    return estimatesOn(name, place, 'log-variations', settings, share, 'stable', given);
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
  for (const place of COARSE.slice(1)) {
    for (const alpha of [1.6, 1.8])
      printErrors(logVariationsOn(place, stable('chentsov', 1 / alpha, alpha), 2), 1 / alpha);
    printErrors(logVariationsOn(place, stable('sub-gaussian', 0.5, 1.5), 2), 0.5);
  }
  for (const [places, hurst, alpha] of TAKENAKA) {
    for (const place of places) {
      const settings = stable('takenaka', hurst, alpha);
      printErrors(logVariationsOn(place, settings, 2, { takenaka: [alpha] }), hurst);
    }
  }
  // Unless it is stated, Takenaka's field passes for another, and lies outside the interval's model.
  for (const place of COARSE) {
    const estimates = logVariationsOn(place, stable('takenaka', 0.4, 1.5), 1);
    const ours = percentOf(estimates, (one) => covers(one, 0.4));
    printRow({ measure: 'coverage', ours, unit: '%' });
  }
}
