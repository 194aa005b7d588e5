import { accuracyText } from '../../models/naming.ts';
import { sum } from '../../numerics/regression.ts';
import type { AccuracyPlan, Cell, Design, Trial } from '../plan.ts';
import { figureCells, type Column, type Figure, type Report } from '../report.ts';
import { meanOf, rootMeanSquareOf, shareOf, spreadOf } from '../statistics.ts';
import { estimatorNames } from './names.ts';
import { sweepable } from './sweep.ts';

export const MEASURES = { bias: 'Bias', spread: 'Spread', rmse: 'RMSE', coverage: 'Coverage' };
export type Measure = keyof typeof MEASURES;

/** How one estimator did in one cell. */
export interface Score extends Record<Measure, Figure> {
  at: Cell['at'];
  truth: number;
  estimator: number;
  name: string;
  fields: number;
  refusals: string[];
  unconfident: number;
}

export function scoresOf({ plan, cells }: Design<AccuracyPlan>, trials: Trial[][]): Score[] {
  return estimatorNames(plan.estimators, plan.source).flatMap((name, estimator) =>
    cells.map((cell, index) => {
      const [truth] = cell.theory;
      const readings = trials[index].map((trial) => trial.readings[estimator]);
      const answers = readings.filter((reading) => typeof reading !== 'string');
      const fits = answers.filter(({ length }) => length > 0);
      const errors = fits.map(([hurst]) => hurst - truth);
      const hits = fits.filter(([, low, high]) => low <= truth && truth <= high).length;
      return {
        at: cell.at,
        truth,
        estimator,
        name,
        fields: readings.length,
        refusals: readings.filter((reading) => typeof reading === 'string'),
        unconfident: answers.length - fits.length,
        bias: meanOf(errors),
        spread: spreadOf(errors),
        rmse: rootMeanSquareOf(errors),
        coverage: shareOf(hits, fits.length),
      };
    }),
  );
}

export function tableOf(plan: AccuracyPlan, scores: Score[]): Pick<Report, 'columns' | 'rows'> {
  const labels = sweepable(plan.source);
  const column = (key: string, label: string, format: Column['format']): Column => ({
    key,
    label,
    format,
  });
  const measures = Object.keys(MEASURES) as Measure[];
  const truthIsSwept = scores.every(({ at, truth }) => at.hurst === truth);
  const columns = [
    column('estimator', 'Estimator', 'text'),
    ...(plan.versus === null ? [] : [column('model', 'Model', 'text')]),
    ...plan.sweep.toReversed().map(({ name }) => column(name, labels[name], 'number')),
    ...(truthIsSwept ? [] : [column('true_hurst', 'True H', 'number')]),
    ...measures.map((key) => column(key, MEASURES[key], key === 'coverage' ? 'share' : 'figure')),
    column('fields', 'Fields', 'count'),
    column('refused', 'Refused', 'count'),
    column('unconfident', 'Unconfident', 'count'),
  ];
  const rows = scores.map((score) => ({
    estimator: score.name,
    model: plan.source.model,
    ...score.at,
    true_hurst: score.truth,
    ...Object.fromEntries(measures.flatMap((key) => Object.entries(figureCells(key, score[key])))),
    fields: score.fields,
    refused: score.refusals.length,
    unconfident: score.unconfident,
  }));
  return { columns, rows };
}

export function warningsOf(scores: Score[], trials: Trial[][]): string[] {
  const warnings = [...new Set(scores.map(({ name }) => name))].flatMap((name) => {
    const own = scores.filter((score) => score.name === name);
    const fields = sum(own.map((score) => score.fields));
    const refusals = own.flatMap((score) => score.refusals);
    const unconfident = sum(own.map((score) => score.unconfident));
    const say = (count: number, what: string, more = ''): string[] =>
      count === 0
        ? []
        : [
            `${name}: ${count} of ${fields} fits ${what}, and the figures describe only the others.${more}`,
          ];
    return [
      ...say(refusals.length, 'were refused', ` The first refusal: ${refusals[0]}`),
      ...say(unconfident, 'gave no confident H'),
    ];
  });
  const error = trials.flat().reduce((most, { lawError = 0 }) => Math.max(most, lawError), 0);
  if (error === 0) return warnings;
  const accuracy = accuracyText({ exact: false, error });
  return [...warnings, `The fields are not exact (${accuracy}), which may add to the bias.`];
}
