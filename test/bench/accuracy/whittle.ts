import {
  brownian,
  covers,
  drawn,
  ellipseIn,
  filtered,
  mapped,
  measure,
  noisy,
  opticalFields,
} from '../../estimation/spectral/specimens.ts';
import { between, printHeading, printRow } from '../report.ts';
import { percentOf, rejects, runTrials } from '../spectral-trials.ts';

const SIDE = 256;
const IMAGE = [SIDE, SIDE];
const ALL = [0.1, 0.3, 0.5, 0.7, 0.9];
const MIDDLE = [0.3, 0.5, 0.7];
/** The Cramér–Rao bounds for those five, with the scale unknown. */
const IMAGE_BOUNDS = [0.002, 0.0034, 0.0041, 0.0045, 0.0047];
const SIGNAL_BOUNDS = [0.0112, 0.0171, 0.0194, 0.0204, 0.021];

const images = (hurst) => (seed) => brownian(hurst, IMAGE, seed);
const signals = (hurst) => (seed) => brownian(hurst, [1024, 1], seed);
const withNoise = (fields, share) => (hurst) => {
  const draw = fields(hurst);
  return (seed) => noisy(draw(seed), share, seed, 10 * share);
};
const blurred = (fields) => (hurst) => (seed) => filtered(fields(hurst)(seed), 1);
const digital = withNoise(blurred(images), 0.1);
const optical = withNoise((hurst) => opticalFields(hurst, SIDE, 1), 0.1);

/** A Gaussian bump a fifth of the side wide, and 8 times as high as the steps over 16 pixels. */
const shaded = (fields) => (hurst) => (seed) => {
  const height = 8 * (16 / (SIDE - 1)) ** hurst;
  const squared = (x, y) => (x / SIDE - 0.6) ** 2 + (y / SIDE - 0.45) ** 2;
  const bump = (x, y) => height * Math.exp(-squared(x, y) / (2 * 0.2 ** 2));
  return mapped(fields(hurst)(seed), (value, x, y) => value + bump(x, y));
};

const fitting = (fields, settings, options) => (hurst) => {
  const draw = fields(hurst);
  return (seed) => measure(draw(seed), 'whittle', settings, options);
};
const detector = (title, fields, noise, blur, draws) => ({
  title,
  hursts: MIDDLE,
  draws,
  measurer: fitting(fields, { noise, blur }),
  most: () => 0.03,
});

const CASES = [
  {
    title: '256² with white noise',
    hursts: ALL,
    // The error at H = 0.1 lies closest to its target.
    draws: [1500, 300, 300, 300, 300],
    measurer: fitting(withNoise(images, 1), { noise: 'white' }),
    most: () => 0.03,
  },
  {
    title: '256², exact',
    hursts: ALL,
    draws: 400,
    measurer: fitting(images),
    most: (row) => 1.25 * IMAGE_BOUNDS[row],
  },
  {
    title: '1,024 points, exact',
    hursts: ALL,
    draws: 1500,
    measurer: fitting(signals),
    most: (row) => 1.15 * SIGNAL_BOUNDS[row],
  },
  detector('256², digital blur fitted', digital, 'white', 'auto', 200),
  detector('256², optical blur fitted', optical, 'white', 'auto', 200),
  detector('256², digital blur given', digital, 'white', 1, 200),
  detector('256², optical blur given', optical, 'white', 1, 200),
  {
    title: '256², blurred noise, blur fitted',
    hursts: MIDDLE,
    draws: 150,
    measurer: fitting(withNoise(blurred(withNoise(images, 1)), 0.1), {
      noise: 'blurred',
      blur: 'auto',
    }),
  },
  {
    title: 'A disc 256 across, exact',
    hursts: MIDDLE,
    draws: 200,
    measurer: fitting(images, {}, { shape: ellipseIn(SIDE) }),
  },
  {
    title: '256² with white noise and shading',
    hursts: [0.1, 0.3, 0.5],
    draws: 300,
    measurer: fitting(shaded(withNoise(images, 1)), { noise: 'white' }),
  },
  {
    title: 'A disc 256 across, with white noise',
    hursts: [0.1, 0.5, 0.9],
    draws: 300,
    measurer: fitting(withNoise(images, 1), { noise: 'white' }, { shape: ellipseIn(SIDE) }),
  },
  {
    title: '256², wavelengths of 4 to 32 pixels',
    hursts: [0.1, 0.5, 0.9],
    draws: 300,
    measurer: fitting(images, { band: [1 / 32, 1 / 4] }),
  },
];

const small = (hurst) => (seed) => brownian(hurst, [64, 64], seed);
const NEAR_LIMITS = [0.02, 0.05, 0.95, 0.98];
const LIMIT_CASES = [
  ['1,024 points, white noise', [0.1, 0.5, 0.9], withNoise(signals, 1), { noise: 'white' }],
  [
    '1,024 points, digital blur fitted',
    [0.1, 0.5, 0.9],
    withNoise(blurred(signals), 0.1),
    { noise: 'white', blur: 'auto' },
  ],
  ['1,024 points, near the limits', NEAR_LIMITS, signals, {}],
  ['64², near the limits', NEAR_LIMITS, small, {}],
  ['64² with white noise, near the limits', NEAR_LIMITS, withNoise(small, 1), { noise: 'white' }],
];
const LIMIT_DRAWS = 2000;

/** A limit of H or of the noise is within reach, so each H is judged alone. */
function coverageByHurst([title, hursts, fields, settings], firstSeed) {
  printHeading(title);
  hursts.forEach((hurst, row) => {
    const estimateOf = fitting(fields, settings)(hurst);
    const covered = Array.from({ length: LIMIT_DRAWS }, (_, n) =>
      covers(estimateOf(firstSeed + 10_000 * row + n), hurst),
    );
    const measure = `H = ${hurst}, ${LIMIT_DRAWS} draws: coverage`;
    printRow({ measure, ours: percentOf(covered, Boolean), unit: '%', target: between(93, 97) });
  });
}

const ANISOTROPIC = [
  ['operator-scaling (0.5, 0.6)', 'operator-scaling', { hurst: 0.6, alpha: [5 / 6, 1] }],
  ['a cone of half-width 60°', 'anisotropic', { hurst: 0.5, halfWidth: 60 }],
];

export default function whittleAccuracy() {
  CASES.forEach((trials, index) => runTrials({ ...trials, firstSeed: 100_000 * (index + 1) }));
  LIMIT_CASES.forEach((trials, index) => coverageByHurst(trials, 100_000 * (index + 21)));
  printHeading('Isotropy rejected at 5%, 100 fields of 256²');
  for (const [name, model, settings] of ANISOTROPIC) {
    const estimates = Array.from({ length: 100 }, (_, seed) =>
      measure(drawn(model, settings, IMAGE, seed), 'whittle'),
    );
    const ours = percentOf(estimates, rejects);
    printRow({ measure: name, ours, unit: '%', target: between(95, 100) });
  }
}
