import { dotAt } from '../../../numerics/cholesky.ts';
import { Power } from '../../../numerics/power.ts';
import type { Metric } from '../../../spaces/point-set.ts';
import type { Group } from './groups.ts';
import type { Places } from './places.ts';

/** A conditional variance this much smaller than the variance is lost in rounding. */
const SINGULAR = 1e-11;

/** Each value's error of prediction over its deviation, and that variance, for a scale of 1. */
export interface Innovations {
  scores: Float64Array;
  variances: Float64Array;
}

/**
 * The likelihood of a fractional Brownian field's increments, which leaves out its level
 * (Patterson and Thompson 1971). From a group's first point, 0, the increments to i and j have a
 * covariance proportional to d(0, i)^2H + d(0, j)^2H − d(i, j)^2H.
 */
export class RestrictedLikelihood {
  private readonly groups: Group[];
  private readonly values: Float64Array;
  /** Group after group, row by row below the diagonal. */
  private readonly squares: Float64Array;
  private readonly factor: Float64Array;
  private readonly solved: Float64Array;
  private readonly radii: Float64Array;

  constructor({ values, extent }: Places, groups: Group[], distance: Metric['distance']) {
    const pairs = groups.map(({ points: { length } }) => (length * (length - 1)) / 2);
    this.groups = groups;
    this.values = values;
    this.squares = new Float64Array(pairs.reduce((total, count) => total + count));
    this.factor = new Float64Array(pairs.reduce((most, count) => Math.max(most, count)));
    this.solved = new Float64Array(values.length);
    this.radii = new Float64Array(values.length);
    let n = 0;
    for (const { points } of groups) {
      points.forEach((point, i) => {
        for (let j = 0; j < i; j++) this.squares[n++] = (distance(point, points[j]) / extent) ** 2;
      });
    }
  }

  /** Null if no field with this H exists on some group. */
  innovations(hurst: number): Innovations | null {
    const { squares, factor, solved, radii, values } = this;
    const power = new Power(hurst);
    const [scores, variances] = [0, 1].map(() => new Float64Array(values.length - 1));
    let [start, scored] = [0, 0];
    for (const { points, fresh } of this.groups) {
      const pairs = (points.length * (points.length - 1)) / 2;
      factor.set(squares.subarray(start, (start += pairs)));
      power.raise(factor.subarray(0, pairs));
      // Cholesky's factor takes the place of the powers, with each row's pivot first in it.
      for (let i = 1, row = 0; i < points.length; row += i++) {
        radii[i] = factor[row];
        let error = values[points[i]] - values[points[0]];
        for (let j = 1, other = 0; j < i; other += j++) {
          const covariance = radii[i] + radii[j] - factor[row + j];
          const entry = (covariance - dotAt(factor, row + 1, other + 1, j - 1)) / factor[other];
          factor[row + j] = entry;
          error -= entry * solved[j];
        }
        const variance = 2 * radii[i] - dotAt(factor, row + 1, row + 1, i - 1);
        if (!(variance > SINGULAR * radii[i])) return null;
        factor[row] = Math.sqrt(variance);
        solved[i] = error / factor[row];
        if (i < fresh) continue;
        scores[scored] = solved[i];
        variances[scored++] = variance;
      }
    }
    return { scores, variances };
  }

  /** The log-likelihood at the best scale, up to a constant. It is −∞ where no field exists. */
  profile(hurst: number): number {
    const found = this.innovations(hurst);
    if (!found) return -Infinity;
    const { scores, variances } = found;
    const squares = dotAt(scores, 0, 0, scores.length);
    const logs = variances.reduce((total, variance) => total + Math.log(variance), 0);
    return -(scores.length * Math.log(squares / scores.length) + logs) / 2;
  }
}
