import { catalogue, offerOf } from '../models/catalogue.ts';
import { settingText, type Parameters, type Settings } from '../parameters.ts';
import { detectorParameters } from './accuracy/detector.ts';
import { estimatorsOn } from './accuracy/estimators-on.ts';
import { changedSettings } from './accuracy/names.ts';
import { sweepable } from './accuracy/sweep.ts';
import { limitParameters } from './gaussian-limit.ts';
import type { AccuracyPlan, Plan } from './plan.ts';
import { spotParameters } from './spots/spots.ts';

type Fact = [label: string, value: string];

/** The settings of the studies that are not of estimators. */
export const STUDY_PARAMETERS: Record<Exclude<Plan['kind'], 'accuracy'>, Parameters> = {
  'gaussian-limit': limitParameters,
  spots: spotParameters,
};

const factsAmong = (parameters: Parameters, settings: Settings, but: string[] = []): Fact[] =>
  Object.entries(parameters)
    .filter(([name]) => (settings[name] ?? null) !== null && !but.includes(name))
    .map(([name, { label }]) => [label, settingText(settings[name])]);

function accuracyFacts({ source, versus, sweep, detector, ...plan }: AccuracyPlan): Fact[] {
  const { title } = catalogue[source.model];
  const { parameters, spaceParameters, methods } = offerOf(source);
  const method = source.method === undefined ? undefined : methods[source.method];
  const swept = sweep.map(({ name }) => name);
  const labels = sweepable(source);
  const unused = Object.keys(detector).filter((name) =>
    name === 'subpixels' ? !detector.blur && !swept.includes('blur') : detector[name] === 0,
  );
  return [
    ['Model', versus === null ? title : `${title}, against ${catalogue[versus].title}`],
    [
      'Space',
      swept.includes('size') ? source.space : `${source.space}, ${source.size.join('×')} points`,
    ],
    ...(source.source ? [['File', source.source.name] satisfies Fact] : []),
    ...(method ? [['Method', method.title] satisfies Fact] : []),
    ...factsAmong(
      { ...parameters, ...spaceParameters, ...method?.parameters },
      source.settings,
      swept,
    ),
    ...factsAmong(detectorParameters, detector, [...swept, ...unused]),
    ...sweep.map(({ name, values }): Fact => [labels[name], values.join(', ')]),
    ...plan.estimators.map((one, i): Fact => [
      `Estimator ${i + 1}`,
      [
        estimatorsOn(source)[one.method].title,
        ...changedSettings(one, plan.estimators, source),
      ].join('; '),
    ]),
  ];
}

/** A plan that has been spelt out, in words. */
export function planFacts(plan: Plan): Fact[] {
  const facts =
    plan.kind === 'accuracy'
      ? accuracyFacts(plan)
      : factsAmong(STUDY_PARAMETERS[plan.kind], plan.settings);
  if (plan.kind === 'spots' && plan.image) {
    const { name, frame, box } = plan.image;
    const part = box ? `${box.width}×${box.height} from ${box.x}, ${box.y}` : 'its centre';
    facts.push(['Image', `${name}, ${frame > 0 ? `frame ${frame} (from 0), ` : ''}${part}`]);
  }
  return [...facts, ['Repeats', String(plan.repeats)], ['Seed', String(plan.seed)]];
}

/** A name for a study of one's own, such as "Fractional Brownian field by size and noise". */
export function planName({ source, sweep }: AccuracyPlan): string {
  const labels = sweepable(source);
  const swept = sweep.map(({ name }) =>
    (labels[name] ?? name).replace(/^(?!Hurst)./, (first) => first.toLowerCase()),
  );
  return [catalogue[source.model].title, ...(swept.length > 0 ? [swept.join(' and ')] : [])].join(
    ' by ',
  );
}
