import { dot } from '../../numerics/regression.ts';
import type { Cell, Trial } from '../plan.ts';
import { figureCells, pointAt } from '../report.ts';
import type { Column, Figure, Report, Slope, StudyCurve } from '../report.ts';
import { logSlopeWeights, meanOf, rootOf } from '../statistics.ts';
import { THRESHOLD } from './disc-and-ring.ts';

const COLUMNS: Column[] = [
  { key: 'background', label: 'Background', format: 'text' },
  { key: 'radius', label: 'Radius (px)', format: 'number' },
  { key: 'contrast', label: 'Contrast needed', format: 'figure' },
  { key: 'contrast_theory', label: 'By theory', format: 'figure' },
  { key: 'fields', label: 'Fields', format: 'count' },
];

const NOTE =
  'A spot is looked for by the mean in a disc less the mean in a ring of equal area. The contrast ' +
  `needed is ${THRESHOLD} times the root mean square of that difference where there is no spot, in ` +
  'standard deviations of the background. By theory it grows as radius^H in a Brownian field, and ' +
  'falls as 1/radius in white noise. The theory lines are exact on the pixel grid, which bends ' +
  'them a little at small radii. This describes one detector, and no human reader.';

function theoryAt({ theory }: Cell, index: number): Figure {
  return {
    value: index < theory.length ? THRESHOLD * Math.sqrt(theory[index]) : null,
    error: null,
  };
}

/** All radii are read on the same fields, so the error comes from each field's pull on the slope. */
function slopeOf({ at, once }: Cell, radii: number[], fields: number[][]): Slope[] {
  const means = (fields[0] ?? []).map((_, i) => Number(meanOf(fields.map((one) => one[i])).value));
  if (means.length < 2 || means.includes(0)) return [];
  const weights = logSlopeWeights(radii.slice(0, means.length)).map((weight) => weight / 2);
  const pulls = fields.map((one) =>
    dot(
      weights,
      one.map((square, i) => square / means[i]),
    ),
  );
  const theory = once ? null : Number(at.hurst ?? -1);
  const slope = dot(weights, means.map(Math.log));
  return [{ label: String(at.background), slope, error: meanOf(pulls).error, theory }];
}

function doubtsOf([first]: Trial[], radii: number[]): string[] {
  if (!first) return [];
  const [{ length }, ...doubts] = first.readings;
  const small = `there is no room for a spot of radius ${radii[length]} or more, with its ring.`;
  return [...doubts.map(String), ...(length < radii.length ? [small] : [])];
}

export function spotReport(radii: number[], cells: Cell[], trials: Trial[][]): Report {
  const found = cells.map((cell, index) => {
    const fields = trials[index].map(({ readings }) => readings[0] as number[]);
    const points = radii.map((radius, i) => {
      const squares = fields
        .filter(({ length }) => i < length)
        .map((one) => THRESHOLD ** 2 * one[i]);
      const contrast = rootOf(meanOf(squares));
      return { radius, fields: squares.length, contrast, theory: theoryAt(cell, i) };
    });
    return { cell, label: String(cell.at.background), fields, points };
  });
  const curves = (key: 'contrast' | 'theory'): StudyCurve[] =>
    found.map(({ label, points }, colour) => ({
      label: key === 'theory' ? 'Theory' : label,
      colour,
      line: key === 'theory' ? 'theory' : 'solid',
      points: points.flatMap((point) => pointAt(point.radius, point[key])),
    }));
  return {
    columns: COLUMNS,
    rows: found.flatMap(({ label, points }) =>
      points.map(({ radius, contrast, theory, fields }) => ({
        background: label,
        radius,
        ...figureCells('contrast', contrast),
        contrast_theory: theory.value,
        fields,
      })),
    ),
    charts: [
      {
        x: { name: 'Radius (px)', log: true },
        y: { name: 'Contrast needed (standard deviations)', log: true },
        target: null,
        curves: [...curves('contrast'), ...curves('theory')],
      },
    ],
    slopes: found.flatMap(({ cell, fields }) => slopeOf(cell, radii, fields)),
    warnings: found.flatMap(({ label }, index) =>
      doubtsOf(trials[index], radii).map((doubt) => `${label}: ${doubt}`),
    ),
    notes: [NOTE],
  };
}
