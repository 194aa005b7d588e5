// The H for which a field exists, as the form shows it. The models do the refusing.
import type { Simulation } from '#shared/contract/records.ts';
import type { Parameters } from '#shared/parameters.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import { significant } from '#shared/text/numbers.ts';

/** Every tree, sphere and hyperbolic space has a fractional index of 1 or more. */
export const SURE_HURST = 0.5;
const BELOW_ONE = 0.99;
/** An ultrametric allows any H, but a slider has to end. */
const LONGEST_SLIDER = 3;

export const hasOwnIndex = (space: string): boolean =>
  ['tree', 'metric', 'projective'].includes(space);

/** To three decimals, and never above the bound. */
export const roundedDown = (bound: number): number => Math.floor(1000 * bound + 1e-6) / 1000;

/** Istas 2012, Theorems 3.3, 3.4 and 3.6. `gaussian` is the bound of a Gaussian field there. */
function stableLimit(
  { space, source }: Simulation,
  stability: number,
  construction: unknown,
  gaussian: number | undefined,
): number | undefined {
  if (construction === 'spherical-moving-average') return undefined;
  if (construction === 'chentsov' || construction === 'takenaka') return 1 / stability;
  const isTree = source?.kind === 'graph' && source.edges.length < source.labels.length;
  const hasSets = source ? isTree : !['volume', 'metric', 'projective'].includes(space);
  return construction === 'auto' && hasSets ? Math.max(1 / stability, gaussian ?? 0) : gaussian;
}

/** `maxHurst` is half the fractional index of a tree or a metric, once that is known. */
export function withHurstRange(
  parameters: Parameters,
  simulation: Simulation,
  maxHurst: number | undefined,
): Parameters {
  const { hurst, stability, construction } = parameters;
  const { space, settings } = simulation;
  if (hurst?.control.kind !== 'number') return parameters;
  const alpha = stability?.schema.safeParse(settings.stability ?? stability.initial).data;
  let [limit, help] = [maxHurst, hurst.help];
  if (typeof alpha === 'number') {
    const gaussian = hasOwnIndex(space) ? maxHurst : isCurved(space) ? SURE_HURST : BELOW_ONE;
    const chosen = settings.construction ?? construction.initial;
    limit = settings.hurstFunction ? undefined : stableLimit(simulation, alpha, chosen, gaussian);
    help = `1/α = ${significant(1 / alpha, 4)}. ${help}`;
  } else if (maxHurst !== undefined) {
    const range = maxHurst === Infinity ? 'every H' : `H up to ${roundedDown(maxHurst)}`;
    help = `On these points the field exists for ${range}.`;
  }
  const { step, max: usual } = hurst.control;
  const steps = Math.floor(Math.min(limit ?? usual, LONGEST_SLIDER) / step + 1e-6);
  const control = { ...hurst.control, max: Number((steps * step).toPrecision(6)) };
  return { ...parameters, hurst: { ...hurst, help, control } };
}
