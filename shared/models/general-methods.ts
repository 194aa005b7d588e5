import * as z from 'zod';
import { choleskySampler } from '../synthesis/cholesky.ts';
import { neighbourBuffers, neighbourSampler } from '../synthesis/neighbours.ts';
import type { NeighbourSettings } from '../synthesis/neighbours.ts';
import type { Method } from './model.ts';

const between = (min: number, max: number): z.ZodInt => {
  const message = `give a whole number from ${min} to ${max}.`;
  return z.int(message).min(min, message).max(max, message);
};

export const cholesky: Method<unknown> = {
  title: 'Cholesky',
  // The time grows as the cube of the points, and is about half a minute here.
  mostPoints: 4900,
  quickPoints: 400,
  buffers: ({ points }) => [8 * points ** 2],
  sampler: (grid, _, setUp, law) => choleskySampler(law, grid, setUp),
};

const neighbours: Method<unknown> = {
  title: 'Coarse, then neighbours',
  parameters: {
    coarse: {
      label: 'Coarse points',
      help: 'How many points are drawn exactly, before the others.',
      control: { kind: 'number', min: 1, max: 400, step: 1 },
      schema: between(1, 400),
      initial: 100,
    },
    neighbours: {
      label: 'Neighbours',
      help: 'How many of its nearest earlier points each further point depends on.',
      control: { kind: 'number', min: 1, max: 60, step: 1 },
      schema: between(1, 60),
      initial: 15,
    },
  },
  quickPoints: 1100,
  buffers: (grid, settings) => neighbourBuffers(grid, settings as NeighbourSettings),
  sampler: (grid, settings, setUp, law) =>
    neighbourSampler(law, grid, settings as NeighbourSettings, setUp),
};

/** The methods that need nothing but a covariance, and so draw every Gaussian model. */
export const generalMethods = { cholesky, neighbours };
