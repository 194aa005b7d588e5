import type { Simulation, SimulationResult } from '../contract/records.ts';
import { settingText } from '../parameters.ts';
import { models } from './registry.ts';

/** A name for a simulated image, such as "Fractional Brownian field, H = 0.3, seed 7". */
export function fieldName({ model, settings, seed }: Simulation): string {
  const hurst = 'hurst' in settings ? [`H = ${settingText(settings.hurst)}`] : [];
  return [models[model].title, ...hurst, `seed ${seed}`].join(', ');
}

/** The error is rounded up, so that "within" stays true. */
export function accuracyText({ exact, error }: Pick<SimulationResult, 'exact' | 'error'>): string {
  if (exact) return 'exact';
  if (error < 1e-6) return 'variogram within 0.0001%';
  const unit = 10 ** (Math.floor(Math.log10(100 * error)) - 2);
  return `variogram within ${Number((Math.ceil((100 * error) / unit) * unit).toPrecision(3))}%`;
}
