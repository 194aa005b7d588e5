import { cone, measure, modelFrames, spectralFields } from '../../estimation/made-fields.ts';
import { mean } from '../../support/statistics.ts';
import { percentOf, printCoverage, repeated } from '../coverage.ts';
import { between, printHeading, printRow } from '../report.ts';

const model = (name, settings) => (side, count, seed) =>
  modelFrames(name, settings, [side, side], count, seed);
/** Not by turning bands, so that the cone has waves in all of its directions. */
const coneFields = (side, count, seed) => spectralFields(0.7, side, count, seed, cone(30, 60));

/** H along the rows and the columns, and the way that the structures run. */
const CASES = [
  { name: 'Brownian', draw: model('fbm', { hurst: 0.3 }), side: 256, axes: [0.3, 0.3] },
  { name: 'Brownian', draw: model('fbm', { hurst: 0.7 }), side: 128, axes: [0.7, 0.7] },
  {
    name: 'Operator scaling',
    draw: model('operator-scaling', { hurst: 0.6, alpha: [5 / 6, 1] }),
    side: 256,
    axes: [0.5, 0.6],
    runs: 90,
  },
  { name: 'Cone', draw: coneFields, side: 128, axes: [0.7, 0.7], runs: 120 },
  {
    name: 'Cone by turning bands',
    draw: model('anisotropic', { hurst: 0.7, angle: 30, halfWidth: 60 }),
    side: 128,
    axes: [0.7, 0.7],
    runs: 120,
  },
];

function printOrientation(roses, runs) {
  const angles = roses.map(({ orientation }) => orientation.angle);
  const found = { measure: 'an orientation is found', ours: percentOf(angles, Boolean), unit: '%' };
  if (runs === undefined) return printRow({ ...found, target: between(3, 7) });
  printRow(found);
  const squares = angles.filter(Boolean).map(({ value }) => (value - runs) ** 2);
  printRow({ measure: 'its root mean square error', ours: Math.sqrt(mean(squares)), unit: '°' });
  printCoverage('its coverage', angles.filter(Boolean), runs);
}

export default function roseAccuracy() {
  CASES.forEach(({ name, draw, side, axes: [x, y], runs }, study) => {
    const roses = repeated(study, (count, seed) =>
      draw(side, count, seed).map((frame) => measure(frame, 'variations', { rose: 'on' }).rose),
    );
    printHeading(`${name} (${x}, ${y}), ${roses.length} of ${side}²`);
    const all = (pick) => roses.flatMap(pick);
    if (x === y)
      printCoverage(
        'coverage, all directions',
        all((rose) => rose.directions),
        x,
      );
    printCoverage(
      'coverage, 0° less 90°',
      all((rose) => rose.difference),
      x - y,
    );
    printCoverage(
      'coverage, exponent along x',
      all((rose) => rose.scaling.x),
      x,
    );
    printCoverage(
      'coverage, exponent along y',
      all((rose) => rose.scaling.y),
      y,
    );
    printCoverage(
      'coverage, their ratio',
      all((rose) => rose.scaling.ratio),
      x / y,
    );
    printOrientation(roses, runs);
  });
}
