import { HurstError } from '../../errors.ts';
import { catalogue, offerOf } from '../../models/catalogue.ts';
import type { Law } from '../../models/model.ts';

import { resolveSettings } from '../../parameters.ts';
import type { Source } from '../plan.ts';

export type Regularity = Pick<Law, 'holder' | 'increments'>;

/** A stationary sequence, whose H is that of its running sum. */
export const isNoise = ({ holder, increments }: Regularity): boolean =>
  holder === null && increments === 'stationary';

const SEVERAL =
  'This model has several exponents. Estimates are compared with the least, which is the Hölder ' +
  'exponent of the whole field, so an estimator that pools directions or places reads high.';
const SUMMED =
  'The noise is taken as increments: its running sum is what is degraded and measured.';

/** The H that estimates are compared with, and anything that a reader should know of it. */
export function truthOf(source: Source, law: Regularity): { truth: number; notes: string[] } {
  const [{ title }, { parameters }] = [catalogue[source.model], offerOf(source)];
  const refuse = (reason: string): HurstError =>
    new HurstError(
      'invalid-parameter',
      `${title}: ${reason}, so estimates have no true H to be compared with.`,
    );
  if (law.holder) {
    const [least, greatest] = law.holder;
    if (least >= 1) throw refuse('the field is smooth');
    return { truth: Number(least.toPrecision(12)), notes: least < greatest ? [SEVERAL] : [] };
  }
  if (!Object.hasOwn(parameters, 'hurst')) throw refuse('its exponent is not known');
  const { hurst } = resolveSettings({ hurst: parameters.hurst }, { hurst: source.settings.hurst });
  return { truth: Number(hurst), notes: isNoise(law) ? [SUMMED] : [] };
}
