import * as z from 'zod';
import type { Parameters } from '../../parameters.ts';
import { roseParameters, type RoseSettings } from '../anisotropy/settings.ts';
import { vanishingMoments, type FilterChoice } from './filters.ts';

export type VariationSettings = RoseSettings & {
  order: 1 | 2 | 3 | 4;
  filter: FilterChoice;
  lags: number[];
};

const MOST_LAGS = 32;
const MOST_TAPS = 12;

const coefficients = z
  .array(z.number())
  .min(2, 'give at least two coefficients.')
  .max(MOST_TAPS, `give at most ${MOST_TAPS} coefficients.`)
  .refine((taps) => taps.some((tap) => tap !== 0), 'the coefficients cannot all be 0.')
  .refine((taps) => vanishingMoments(taps) > 0, 'the coefficients must sum to 0.');

export const parameters: Parameters<VariationSettings> = {
  order: {
    label: 'Order',
    help: 'Order 2 ignores slopes of brightness. 1 is the classical variogram; 3 and 4 reach H above 1.',
    control: {
      kind: 'choice',
      choices: [
        { value: 1, label: 'First' },
        { value: 2, label: 'Second' },
        { value: 3, label: 'Third' },
        { value: 4, label: 'Fourth' },
      ],
    },
    schema: z.literal([1, 2, 3, 4], 'choose 1, 2, 3 or 4.'),
    initial: 2,
  },
  filter: {
    label: 'Filter',
    help: 'Differences of the order above, or another filter in their place.',
    control: {
      kind: 'choice-or-numbers',
      choices: [
        { value: 'difference', label: 'Differences' },
        { value: 'daubechies4', label: 'Daubechies-4' },
      ],
      numbersLabel: 'Own coefficients',
    },
    schema: z.union(
      [z.literal(['difference', 'daubechies4']), coefficients],
      'choose difference or daubechies4, or give coefficients that sum to 0.',
    ),
    initial: 'difference',
  },
  lags: {
    label: 'Lags',
    help: 'The distances, in pixels, at which values are compared. H is fitted across them.',
    control: { kind: 'numbers' },
    schema: z
      .array(
        z.int('each must be a whole number.').min(1, 'each must be 1 or more.'),
        'give a list.',
      )
      .transform((lags) => [...new Set(lags)].sort((a, b) => a - b))
      .refine((lags) => lags.length >= 2, 'give at least two different ones.')
      .refine((lags) => lags.length <= MOST_LAGS, `give at most ${MOST_LAGS}.`),
    initial: [1, 2, 3, 4],
  },
  ...roseParameters,
};
