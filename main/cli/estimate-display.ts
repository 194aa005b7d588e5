import type { Measured, Rose } from '#shared/estimation/anisotropy/results.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { axesOf, unitOf } from '#shared/estimation/extent.ts';
import { DIRECTIONS } from '#shared/estimation/variations/probes.ts';
import { estimateColumns, toCsv, type TableRow } from '../services/tables.ts';
import type { Display } from './batch.ts';
import { print, printNotice, printTable, shortNumber } from './output.ts';

export const intervalText = (interval: [number, number], decimals = 3): string =>
  interval.map((end) => end.toFixed(decimals)).join(' to ');

/** `run` is the number under which the estimate was kept, if it was. */
type Reported = Estimate & { run?: number };

const measuredText = ({ value, interval }: Measured, decimals = 3): string =>
  `${value.toFixed(decimals)} (${intervalText(interval, decimals)})`;

const short = (value: number | null | undefined): string | undefined =>
  value === null || value === undefined ? undefined : shortNumber(value, 3);

type Column = [heading: string, cell: (estimate: Reported) => string | undefined];

/** Columns that give H, in one form or another. */
const ANSWER_COLUMNS: Column[] = [
  ['95% interval', ({ interval }) => intervalText(interval)],
  ['dimension', ({ dimension }) => dimension.toFixed(3)],
  ...DIRECTIONS.map(({ angle }): Column => [
    `${angle}°`,
    (one) =>
      axesOf(one) === 2
        ? one.directions.find((d) => d.angle === angle)?.hurst.toFixed(3)
        : undefined,
  ]),
  ...['x', 'y', 'z'].map((name): Column => [
    `along ${name}`,
    ({ axes }) => axes?.find(({ axis }) => axis === name)?.hurst.toFixed(3),
  ]),
  ['β', ({ spectrum }) => spectrum?.exponent.toFixed(3)],
];

const COLUMNS: Column[] = [
  ['H', ({ hurst, confident }) => (confident === false ? 'none' : hurst.toFixed(3))],
  ...ANSWER_COLUMNS.map(([heading, cell]): Column => [
    heading,
    (estimate) => (estimate.confident === false ? undefined : cell(estimate)),
  ]),
  ['plain variations H', ({ plainHurst }) => plainHurst?.toFixed(3)],
  ['noise', ({ detector }) => short(detector?.noise)],
  ['blur', ({ detector }) => short(detector?.blur)],
  ['blurred noise', ({ detector }) => short(detector?.blurredNoise)],
  ['its blur', ({ detector }) => short(detector?.noiseBlur)],
  ['isotropy p', ({ anisotropy }) => (anisotropy ? pValueText(anisotropy.pValue) : undefined)],
  ['scales', (one) => `${short(one.scales.from)} to ${short(one.scales.to)} ${unitOf(one)}`],
  ['run', ({ run }) => run?.toString()],
];

const pValueText = (p: number): string => (p < 0.001 ? '<0.001' : p.toFixed(3));

function printRose(file: string, { directions, difference, scaling, orientation }: Rose): void {
  print('\n');
  printTable([
    ['file', 'angle', 'step', 'H', '95% interval'],
    ...directions.map(({ angle, step, hurst, interval }) => [
      file,
      `${angle}°`,
      step.join(','),
      hurst.toFixed(3),
      intervalText(interval),
    ]),
  ]);
  const rows = [
    difference && [
      difference.angles.map((a) => `H at ${a}°`).join(' less '),
      measuredText(difference),
    ],
    scaling && ['scaling exponent along x', measuredText(scaling.x)],
    scaling && ['scaling exponent along y', measuredText(scaling.y)],
    scaling && ['their ratio', measuredText(scaling.ratio)],
    orientation && [
      'main orientation, degrees',
      orientation.angle ? measuredText(orientation.angle, 1) : 'none',
    ],
    orientation && ['coherence', orientation.coherence.toFixed(3)],
  ].filter((row) => row !== null);
  if (rows.length === 0) return;
  print('\n');
  printTable(rows);
}

/** A column is left out when no estimate has anything for it. */
export function printEstimates(estimates: (Reported & { file: string })[]): void {
  const columns = COLUMNS.filter(([, cell]) => estimates.some((one) => cell(one) !== undefined));
  printTable([
    ['file', ...columns.map(([heading]) => heading)],
    ...estimates.map((one) => [one.file, ...columns.map(([, cell]) => cell(one) ?? '-')]),
  ]);
  for (const { file, rose } of estimates) if (rose) printRose(file, rose);
  for (const { file, warnings } of estimates) {
    for (const { message } of warnings) printNotice(`warning: ${file}: ${message}`);
  }
}

/** A failed file keeps its row, with the reason. `more` gives the cells that end each row. */
export function estimatesAsCsv(
  common: TableRow,
  kept: boolean,
  more?: () => TableRow,
): Display<Reported> {
  let first = true;
  return {
    each(file, outcome) {
      const estimate = outcome.ok ? outcome.value : undefined;
      const columns = { ...estimateColumns(estimate), ...(kept && { run: estimate?.run }) };
      const error = outcome.ok ? null : outcome.error.message;
      print(toCsv([{ file, ...common, ...columns, error, ...more?.() }], first));
      first = false;
    },
  };
}
