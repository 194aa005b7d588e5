import { settingText, type Settings } from '../../parameters.ts';
import type { AccuracyPlan, Source } from '../plan.ts';
import { estimatorsOn } from './estimators-on.ts';

type Chosen = AccuracyPlan['estimators'][number];

/** "Label value" for each setting in which some of `others` with its method differ from it. */
function differences({ method, settings }: Chosen, others: Chosen[], source: Source): string[] {
  const siblings = others.filter((other) => other.method === method);
  return Object.entries(estimatorsOn(source)[method].parameters).flatMap(
    ([name, { label, initial }]) => {
      const textIn = (given: Settings): string =>
        settingText(given[name] ?? (initial as Settings[string]));
      const differs = siblings.some((other) => textIn(other.settings) !== textIn(settings));
      return differs ? [`${label} ${textIn(settings)}`] : [];
    },
  );
}

/** Its settings that are not the defaults, or that tell it from the others. */
export const changedSettings = (one: Chosen, all: Chosen[], source: Source): string[] =>
  differences(one, [...all, { method: one.method, settings: {} }], source);

/** The shortest names that tell the estimators apart. */
export function estimatorNames(all: Chosen[], source: Source): string[] {
  const oneMethod = all.every(({ method }) => method === all[0].method);
  return all.map((one) => {
    const { title } = estimatorsOn(source)[one.method];
    const details = differences(one, all, source).join('; ');
    if (details === '') return title;
    return oneMethod ? details : `${title} (${details.toLowerCase()})`;
  });
}
