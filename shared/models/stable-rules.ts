// The settings of a stable field, and which construction can make it, on any space.
import * as z from 'zod';
import { HurstError } from '../errors.ts';
import type { Parameters } from '../parameters.ts';
import type { Sampler } from '../synthesis/sampler.ts';
import { subordinated } from '../synthesis/stable/jumps.ts';
import { hurstParameter, numberSchema } from './common-parameters.ts';

const CONSTRUCTIONS = {
  auto: 'Automatic',
  'sub-gaussian': 'Sub-Gaussian',
  chentsov: 'Chentsov',
  takenaka: 'Takenaka',
  'moving-average': 'Moving average',
  harmonizable: 'Harmonizable',
  'spherical-moving-average': 'Spherical moving average',
};
export type Construction = keyof typeof CONSTRUCTIONS;

export type Stable = { hurst: number; stability: number; construction: Construction };

export const refuse = (message: string): HurstError => new HurstError('invalid-parameter', message);

export function stableParameters(offered: Construction[], range: string): Parameters<Stable> {
  const names: Construction[] = ['auto', ...offered];
  return {
    hurst: { ...hurstParameter(numberSchema.gt(0, 'it must be above 0.'), 1.5, 0.4), help: range },
    stability: {
      label: 'Stability α',
      help: 'At 2 the field is Gaussian. The lower it is, the wilder its jumps.',
      control: { kind: 'number', min: 0.5, max: 2, step: 0.01, slider: 'linear' },
      schema: numberSchema
        .gt(0, 'a stable law has α above 0.')
        .max(2, 'a stable law has α up to 2.')
        .min(0.1, 'below 0.1 the values overflow.'),
      initial: 1.5,
    },
    construction: {
      label: 'Construction',
      help: 'Unlike Gaussian ones, stable fields with the same increments can differ in kind.',
      control: {
        kind: 'choice',
        choices: names.map((value) => ({ value, label: CONSTRUCTIONS[value] })),
      },
      schema: z.enum(names, `on this space, choose from: ${names.join(', ')}.`),
      initial: 'auto',
    },
  };
}

/** αH, which is taken as 1 when H is 1/α to three decimals. */
export function powerOf({ hurst, stability }: Stable): number {
  return Math.abs(hurst - 1 / stability) <= 5e-4 ? 1 : hurst * stability;
}

export const limitText = ({ stability }: Stable): string =>
  `1/α = ${Number((1 / stability).toPrecision(4))}`;

/** For the two constructions from sets. */
export function checkSets(settings: Stable): void {
  const { construction, hurst } = settings;
  if (construction !== 'chentsov' && construction !== 'takenaka') return;
  if (powerOf(settings) > 1) {
    throw refuse(
      `${CONSTRUCTIONS[construction]}’s construction needs H up to ${limitText(settings)} (Istas 2012, Theorem 3.6).`,
    );
  }
  if (construction === 'chentsov' && hurst < 0.5) {
    throw refuse(
      `Chentsov’s construction needs H from 0.5 to ${limitText(settings)} (Istas 2012, Theorem 3.6). Takenaka’s takes a lower H.`,
    );
  }
}

/** The largest of n independent jumps is n^(1/α) times the usual one, and must not round those away. */
export function checkPrecision(points: number, { stability, construction }: Stable): void {
  const least = Math.ceil((100 * Math.log(points)) / Math.log(1e14)) / 100;
  if (construction === 'sub-gaussian' || stability >= least) return;
  throw refuse(
    `On ${points} points the largest jumps would swamp the others in rounding. Use α of ${least} or more, or fewer points.`,
  );
}

/** Chentsov's field has H = 1/α. For a lower H it is made with the stability 1/H, and subordinated. */
export function chentsov(settings: Stable, samplerFor: (alpha: number) => Sampler): Sampler {
  const { hurst, stability } = settings;
  if (powerOf(settings) === 1) return samplerFor(stability);
  return subordinated(samplerFor(1 / hurst), 1 / hurst, stability);
}

export const chosenNote = (given: Stable, chosen: Stable): string[] =>
  given.construction === 'auto' ? [`The construction is ${chosen.construction}.`] : [];
