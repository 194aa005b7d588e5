import { Random } from '../numerics/random.ts';
import type { Grid } from '../spaces/grid.ts';
import { bisect } from '../spaces/refinement.ts';
import { EXACT, type Sampler } from './sampler.ts';

/**
 * Brownian motion by midpoint displacement (Istas 2012, 7.2.1.1). Between known values at times l
 * and r, the value at m is normal about the line through them, with variance (m − l)(r − m)/(r − l).
 */
export const midpointSampler = ({ points, step }: Grid): Sampler => ({
  ...EXACT,
  draw(key, field) {
    const random = new Random(...key);
    field[0] = 0;
    field[points - 1] = random.normal();
    bisect(points, (middle, left, right) => {
      const share = (middle - left) / (right - left);
      const mean = field[left] + share * (field[right] - field[left]);
      field[middle] = mean + Math.sqrt(share * (right - middle) * step) * random.normal();
    });
  },
});
