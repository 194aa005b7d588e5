import type { Random } from './random.ts';

/** With the characteristic function exp(−|λ|^α) (Chambers, Mallows and Stuck 1976). */
export function symmetricStable(alpha: number, random: Random): number {
  const angle = Math.PI * (random.uniform() - 0.5);
  const wait = -Math.log(random.uniform());
  const spread = (Math.cos((1 - alpha) * angle) / wait) ** ((1 - alpha) / alpha);
  return (Math.sin(alpha * angle) / Math.cos(angle) ** (1 / alpha)) * spread;
}

/** With the Laplace transform exp(−s^α), for α up to 1 (Kanter 1975). */
export function positiveStable(alpha: number, random: Random): number {
  if (alpha >= 1) return 1;
  const angle = Math.PI * random.uniform();
  const wait = -Math.log(random.uniform());
  const spread = (Math.sin((1 - alpha) * angle) / wait) ** ((1 - alpha) / alpha);
  return (Math.sin(alpha * angle) / Math.sin(angle) ** (1 / alpha)) * spread;
}

const EULER = 0.5772156649015329;

/** The squared scale of symmetric α-stable values, from the mean of the logarithms of their sizes. */
export const squaredScale = (alpha: number, meanLog: number): number =>
  Math.exp(2 * (meanLog - EULER * (1 / alpha - 1)));
