import { catalogue } from '../../models/catalogue.ts';
import { sum } from '../../numerics/regression.ts';
import type { AccuracyPlan } from '../plan.ts';
import { pointAt, type Report, type StudyChart, type StudyCurve } from '../report.ts';
import { powerLawOf } from '../statistics.ts';
import { MEASURES, type Measure, type Score } from './scores.ts';
import { sceneAt, sweepable } from './sweep.ts';

/** The scores along the first swept setting, with all else the same. */
interface Series extends Omit<StudyCurve, 'points'> {
  scores: Score[];
}

const TARGETS = { bias: 0, spread: null, rmse: null, coverage: 95 };
const RATE_NOTE =
  'The slopes are those of RMSE against size. Theory gives the limit for long paths: −½, but ' +
  '2H − 2 for first-order variations above H = ¾ (Istas 2012, 6.4.1). Its lines have that slope, ' +
  'and are set to the height of the points.';

function seriesOf(plan: AccuracyPlan, scores: Score[]): Series[] {
  const labels = sweepable(plan.source);
  const length = plan.sweep.at(0)?.values.length ?? 1;
  const colours: string[] = [];
  return Array.from({ length: scores.length / length }, (_, index) => {
    const own = scores.slice(index * length, (index + 1) * length);
    const [{ at, name }] = own;
    const held = plan.sweep.slice(1).map((axis) => `${labels[axis.name]} ${at[axis.name]}`);
    const parts = [...(plan.estimators.length > 1 || held.length === 0 ? [name] : []), ...held];
    const key = parts.join(' · ');
    if (!colours.includes(key)) colours.push(key);
    return {
      label: plan.versus === null ? key : `${catalogue[at.model].title} · ${key}`,
      colour: colours.indexOf(key),
      line: at.model === plan.versus ? 'dashed' : 'solid',
      scores: own,
    };
  });
}

/** The power of the size at which the error falls, where the papers give it. */
function rateOf(plan: AccuracyPlan, { at, estimator, truth }: Score): number | null {
  const { source, detector } = sceneAt(plan, at);
  const { method, settings } = plan.estimators[estimator];
  const brownianPath = ['fbm', 'fgn'].includes(source.model) && source.space === 'line';
  const clean = detector.noise + detector.blur + detector.bits === 0;
  const differences = method === 'variations' && settings.filter === 'difference';
  if (!brownianPath || !clean || !differences || Number(settings.order) < truth) return null;
  return settings.order === 1 && truth > 0.75 ? Number((2 * truth - 2).toFixed(12)) : -0.5;
}

function theoryLine({ colour, points }: StudyCurve, rate: number): StudyCurve {
  const height = sum(points.map(({ x, y }) => Math.log(y / x ** rate))) / points.length;
  const line = points.map(({ x }) => ({ x, y: Math.exp(height) * x ** rate, error: null }));
  return { label: 'Theory', colour, line: 'theory', points: line };
}

export function chartsOf(
  plan: AccuracyPlan,
  scores: Score[],
): Pick<Report, 'charts' | 'slopes' | 'notes'> {
  const axis = plan.sweep.at(0);
  const bySize = axis?.name === 'size';
  const [least = 0, most = 0] = [axis?.values[0], axis?.values.at(-1)];
  const x = {
    name: axis ? sweepable(plan.source)[axis.name] : 'True H',
    log: bySize || (least > 0 && most >= 100 * least),
  };
  const series = seriesOf(plan, scores);
  const chartOf = (measure: Measure): StudyChart => {
    const unit = measure === 'coverage' ? 100 : 1;
    const curves = series.map(({ scores: own, ...style }) => ({
      ...style,
      points: own
        .flatMap((score) =>
          pointAt(axis ? Number(score.at[axis.name]) : score.truth, score[measure]),
        )
        .map(({ x, y, error }) => ({ x, y: unit * y, error: error && unit * error })),
    }));
    const name = unit === 1 ? MEASURES[measure] : `${MEASURES[measure]} (%)`;
    const target = TARGETS[measure];
    const y: StudyChart['y'] = { name, log: bySize && target === null };
    return { x, y: unit === 1 ? y : { ...y, range: [0, unit] }, target, curves };
  };
  const [bias, spread, rmse, coverage] = (Object.keys(MEASURES) as Measure[]).map(chartOf);
  if (!bySize) return { charts: [bias, spread, rmse, coverage], slopes: [], notes: [] };

  const fitted = rmse.curves.flatMap((curve, index) => {
    const law = powerLawOf(curve.points);
    return law ? [{ curve, law, theory: rateOf(plan, series[index].scores[0]) }] : [];
  });
  const lines = fitted.flatMap(({ curve, theory }) => (theory ? [theoryLine(curve, theory)] : []));
  return {
    charts: [{ ...rmse, curves: [...rmse.curves, ...lines] }, bias, spread, coverage],
    slopes: fitted.map(({ curve, law, theory }) => ({ label: curve.label, ...law, theory })),
    notes: [lines.length > 0 ? RATE_NOTE : 'The slopes are those of RMSE against size.'],
  };
}
