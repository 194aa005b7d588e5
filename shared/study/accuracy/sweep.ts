import { HurstError } from '../../errors.ts';
import { lookUp } from '../../look-up.ts';
import { completeAny, offerOf } from '../../models/catalogue.ts';
import { resolveSettings, type Parameters, type Settings } from '../../parameters.ts';
import { product } from '../../spaces/grid.ts';
import { isCurved } from '../../spaces/point-set.ts';
import { ascending, MOST_VALUES } from '../lists.ts';
import type { AccuracyPlan, Cell, Source } from '../plan.ts';
import { detectorParameters, type Detector } from './detector.ts';
import type { Scene } from './measure-field.ts';

const MOST_CELLS = 400;
const AXES = 'xyz';

const refuse = (message: string): HurstError => new HurstError('invalid-parameter', message);

/** Those of the model, its space and its method. */
export function modelParameters(source: Source): Parameters {
  const { method } = completeAny({ ...source, settings: {}, seed: 0, count: null });
  const { parameters, spaceParameters, methods } = offerOf(source);
  return { ...parameters, ...spaceParameters, ...methods[method].parameters };
}

/** The label of each name that can be swept. `alpha.x` is one axis of a per-axis setting. */
export function sweepable(source: Source): Record<string, string> {
  const own = Object.entries(modelParameters(source)).flatMap(([name, { label, control }]) => {
    if (control.kind === 'number') return [[name, label]];
    if (control.kind !== 'per-axis') return [];
    const axes = source.size.map((_, i) => [`${name}.${AXES[i]}`, `${label} along ${AXES[i]}`]);
    return [[name, label], ...axes];
  });
  const added = Object.entries(detectorParameters).map(([name, { label }]) => [name, label]);
  const others = [
    ...(source.source ? [] : [['size', 'Size']]),
    ...(isCurved(source.space) ? [] : added),
  ];
  return Object.fromEntries([...own, ...others]) as Record<string, string>;
}

export function checkedSweep({ source, sweep }: AccuracyPlan): AccuracyPlan['sweep'] {
  const labels = sweepable(source);
  const checked = sweep.map(({ name, values: given }, index) => {
    const label = lookUp(labels, name, 'setting to sweep called');
    const earlier = sweep.slice(0, index).map((other) => other.name);
    const overlaps = (other: string): boolean =>
      other === name || other.startsWith(`${name}.`) || name.startsWith(`${other}.`);
    if (earlier.some(overlaps)) throw refuse(`${label} is swept twice.`);
    const values = ascending(given);
    if (values.length === 0 || values.length > MOST_VALUES) {
      throw refuse(`${label}: sweep it over 1 to ${MOST_VALUES} values.`);
    }
    if (name === 'size' && !values.every(Number.isSafeInteger)) {
      throw refuse('Size: give whole numbers.');
    }
    return { name, values };
  });
  const cells = product(checked.map(({ values }) => values.length));
  if (cells <= MOST_CELLS) return checked;
  throw refuse(`The sweep has ${cells} combinations, and may have ${MOST_CELLS}.`);
}

/** Every combination, with the first swept setting varying fastest. */
export function placesOf({ source, versus, sweep }: AccuracyPlan): Cell['at'][] {
  const ofModels = versus === null ? [{}] : [{ model: source.model }, { model: versus }];
  return sweep.reduceRight<Cell['at'][]>(
    (places, { name, values }) =>
      places.flatMap((place) => values.map((value) => ({ [name]: value, ...place }))),
    ofModels as Cell['at'][],
  );
}

function withValue(source: Source, name: string, value: number): Source {
  if (name === 'size') return { ...source, size: source.size.map(() => value) };
  const [setting, axis] = name.split('.');
  if (!axis) return { ...source, settings: { ...source.settings, [name]: value } };
  const given = [source.settings[setting]].flat() as number[];
  const values = source.size.map((_, i) => (AXES[i] === axis ? value : (given[i] ?? given[0])));
  return { ...source, settings: { ...source.settings, [setting]: values } };
}

/** The same grid and the settings in common, drawn by the other model's usual method. */
function asModel(source: Source, model: string): Source {
  if (model === source.model) return source;
  const { parameters, spaceParameters } = offerOf({ ...source, model, method: undefined });
  const shared = Object.entries(source.settings).filter(([name]) =>
    Object.hasOwn({ ...parameters, ...spaceParameters }, name),
  );
  return { ...source, model, method: undefined, settings: Object.fromEntries(shared) };
}

export function sceneAt(plan: AccuracyPlan, at: Cell['at']): Scene {
  const detector: Settings = { ...plan.detector };
  let { source } = plan;
  for (const { name } of plan.sweep) {
    if (Object.hasOwn(detectorParameters, name)) detector[name] = at[name];
    else source = withValue(source, name, Number(at[name]));
  }
  return {
    source: asModel(source, String(at.model ?? source.model)),
    detector: resolveSettings(detectorParameters, detector) as Detector,
  };
}
