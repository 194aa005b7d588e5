import { HurstError } from '../errors.ts';
import { factorise } from '../numerics/cholesky.ts';
import { Random } from '../numerics/random.ts';
import { EXACT, type Sampler } from './sampler.ts';
import { covarianceAmong, type SecondOrder } from './second-order.ts';
import type { Work } from './work.ts';

/** L·Z, for the Cholesky factor L of the whole covariance matrix (Istas 2012, 7.1). */
export function choleskySampler(law: SecondOrder<number>, order: number[], setUp: Work): Sampler {
  const factor = factorise(order.length, covarianceAmong(law, order), setUp.progress);
  if (!factor) {
    throw new HurstError(
      'invalid-parameter',
      'No field has this covariance: its matrix on these points is not positive semi-definite.',
    );
  }
  const { size, rank, values } = factor;
  return {
    ...EXACT,
    draw(key, field) {
      const normals = new Float64Array(rank);
      new Random(...key).fillNormal(normals);
      order.forEach((index, i) => {
        let total = 0;
        for (let k = 0; k < rank; k++) total += values[i * size + k] * normals[k];
        field[index] = total;
      });
    },
  };
}
