import * as z from 'zod';
import type { Parameters } from '../../parameters.ts';
import { parameters as shared, type VariationSettings } from '../variations/settings.ts';

export type LogVariationSettings = Pick<VariationSettings, 'order' | 'lags'> & {
  point: number[] | null;
  radius: number;
};

const POINT = 'give x and y as whole numbers from 0, or one number for a signal.';
const RADIUS = 'give a whole number, 4 or more.';

export const parameters: Parameters<LogVariationSettings> = {
  order: shared.order,
  lags: {
    ...shared.lags,
    help: 'The distances, in pixels, at which values are compared. Quadratic variations start with 1,2,3,4, and log-variations with two.',
    initial: [1, 2],
  },
  point: {
    label: 'Point',
    placeholder: 'x, y',
    help: 'Measures H only around x, y, counted in pixels from the region’s top left corner.',
    control: { kind: 'numbers' },
    schema: z.array(z.int(POINT).min(0, POINT), POINT).min(1, POINT).max(2, POINT).nullable(),
    initial: null,
  },
  radius: {
    label: 'Radius',
    help: 'How far from the point values are read, in pixels along each axis.',
    control: { kind: 'number', min: 4, max: 1024, step: 1 },
    schema: z.int(RADIUS).min(4, RADIUS),
    initial: 32,
  },
};
