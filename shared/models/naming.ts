import type { Simulation, SimulationResult } from '../contract/records.ts';
import { settingText } from '../parameters.ts';
import { catalogue } from './catalogue.ts';

/** A name for a simulated image, such as "Fractional Brownian field, H = 0.3, seed 7". */
export function fieldName({ model, settings, seed }: Simulation): string {
  const hurst = 'hurst' in settings ? [`H = ${settingText(settings.hurst)}`] : [];
  return [catalogue[model].title, ...hurst, `seed ${seed}`].join(', ');
}

/** The error is rounded up, so that "within" stays true. */
export function accuracyText(
  result: Pick<SimulationResult, 'exact' | 'error' | 'errorOf' | 'truncated' | 'lostVariance'>,
): string {
  const { exact, errorOf = 'variogram', truncated, lostVariance } = result;
  if (exact) return 'exact';
  const percent = Math.max(100 * (lostVariance ?? result.error), 1e-4);
  const unit = 10 ** (Math.floor(Math.log10(percent)) - 2);
  const bound = Number((Math.ceil(percent / unit - 1e-9) * unit).toPrecision(3));
  // A series misses nearly all of the variogram at the shortest distances, whatever its degree.
  if (lostVariance !== undefined) return `truncated, ${bound}% of the variance lost`;
  return `${truncated ? 'truncated, ' : ''}${errorOf} within ${bound}%`;
}
