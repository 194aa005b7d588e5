import { countParameter } from '../spaces/curved.ts';
import { nearestEarlier } from '../spaces/nearest-earlier.ts';
import { coarseToFine, probePairs } from '../spaces/refinement.ts';
import { choleskySampler } from '../synthesis/cholesky.ts';
import { neighbourBuffers, neighbourSampler } from '../synthesis/neighbours.ts';
import type { NeighbourSettings } from '../synthesis/neighbours.ts';
import { numbered } from '../synthesis/second-order.ts';
import type { Method } from './model.ts';

export const cholesky: Method<unknown> = {
  title: 'Cholesky',
  // The time grows as the cube of the points, and is about half a minute here.
  mostPoints: 4900,
  quickPoints: 400,
  buffers: ({ points }) => [8 * points ** 2],
  sampler: (grid, _, setUp, law) => choleskySampler(numbered(law, grid), coarseToFine(grid), setUp),
};

const neighbours: Method<unknown> = {
  title: 'Coarse, then neighbours',
  parameters: {
    coarse: countParameter(
      'Coarse points',
      'How many points are drawn exactly, before the others.',
      1,
      400,
      100,
    ),
    neighbours: countParameter(
      'Neighbours',
      'How many of its nearest earlier points each further point depends on.',
      1,
      60,
      15,
    ),
  },
  quickPoints: 1100,
  buffers: (grid, settings) => neighbourBuffers(grid.points, settings as NeighbourSettings),
  sampler(grid, given, setUp, law) {
    const settings = given as NeighbourSettings;
    const order = coarseToFine(grid);
    const nearest = nearestEarlier(grid, order, settings.neighbours);
    const itinerary = { order, nearest, pairs: probePairs(grid) };
    return neighbourSampler(numbered(law, grid), itinerary, settings, setUp);
  },
};

/** The methods that need nothing but a covariance, and so draw every Gaussian model. */
export const generalMethods = { cholesky, neighbours };
