import * as z from 'zod';
import type { Parameters } from '../../parameters.ts';
import { LATTICE, latticeDirectionAt } from './lattice.ts';

export type RoseSettings = { rose: 'off' | 'on'; compare: number[] | null };

const ANGLES = LATTICE.map(({ angle }) => Math.round(angle)).join(', ');

export const roseParameters: Parameters<RoseSettings> = {
  rose: {
    label: 'Rose of directions',
    help: 'Adds H in every lattice direction, the scaling exponents and the main orientation.',
    control: {
      kind: 'choice',
      choices: [
        { value: 'off', label: 'Off' },
        { value: 'on', label: 'On' },
      ],
      bare: 'on',
    },
    schema: z.literal(['off', 'on'], 'choose on or off.'),
    initial: 'off',
  },
  compare: {
    label: 'Compared directions',
    placeholder: 'Two angles, such as 45, 135',
    help: 'Two angles of the rose, in degrees, whose H are compared in place of 0 and 90.',
    control: { kind: 'numbers' },
    schema: z
      .array(z.number(), 'give two angles.')
      .length(2, 'give two angles.')
      .refine((angles) => angles.every(latticeDirectionAt), `pixels line up only at ${ANGLES}.`)
      .transform((angles) => angles.map((angle) => latticeDirectionAt(angle)?.angle ?? angle))
      .refine(([first, second]) => first !== second, 'give two different directions.')
      .nullable(),
    initial: null,
  },
};
