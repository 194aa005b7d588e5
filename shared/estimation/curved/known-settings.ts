import type { Settings } from '../../parameters.ts';
import { curvedEstimators } from './registry.ts';

/** What an estimator must be told of a field, where the model that drew it can tell it. */
export function knownSettings(
  method: string | undefined,
  { model, settings }: { model: string; settings: Settings },
): Settings {
  const isTakenaka = model === 'stable' && settings.construction === 'takenaka';
  if (!isTakenaka || method !== 'log-variations') return {};
  const takenaka = [Number(settings.stability)];
  const { schema } = curvedEstimators[method].parameters.takenaka;
  return schema.safeParse(takenaka).success ? { takenaka } : {};
}
