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

type Scorer = (point: number, prediction: number, deviation: number) => number;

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

  /**
   * Takes each scored point in turn, and asks `scoreOf` for its score, given its prediction from the
   * earlier `values` and the deviation about that. False if no field with this H exists on some group.
   */
  private walk(hurst: number, values: Float64Array, scoreOf: Scorer): boolean {
    const { squares, factor, solved, radii } = this;
    const power = new Power(hurst);
    let start = 0;
    for (const { points, fresh } of this.groups) {
      const pairs = (points.length * (points.length - 1)) / 2;
      factor.set(squares.subarray(start, (start += pairs)));
      power.raise(factor.subarray(0, pairs));
      // Cholesky's factor takes the place of the powers, with each row's pivot first in it.
      for (let i = 1, row = 0; i < points.length; row += i++) {
        radii[i] = factor[row];
        let rise = 0;
        for (let j = 1, other = 0; j < i; other += j++) {
          const covariance = radii[i] + radii[j] - factor[row + j];
          const entry = (covariance - dotAt(factor, row + 1, other + 1, j - 1)) / factor[other];
          factor[row + j] = entry;
          rise += entry * solved[j];
        }
        const variance = 2 * radii[i] - dotAt(factor, row + 1, row + 1, i - 1);
        if (!(variance > SINGULAR * radii[i])) return false;
        factor[row] = Math.sqrt(variance);
        const prediction = values[points[0]] + rise;
        solved[i] =
          i < fresh
            ? (values[points[i]] - prediction) / factor[row]
            : scoreOf(points[i], prediction, factor[row]);
      }
    }
    return true;
  }

  /** Of the sample's own values, or of others. Null if no field with this H exists on some group. */
  innovations(hurst: number, values = this.values): Innovations | null {
    const [scores, variances] = [0, 1].map(() => new Float64Array(values.length - 1));
    let scored = 0;
    const exists = this.walk(hurst, values, (point, prediction, deviation) => {
      variances[scored] = deviation * deviation;
      return (scores[scored++] = (values[point] - prediction) / deviation);
    });
    return exists ? { scores, variances } : null;
  }

  /** The values, from 0 at the first point, that would have these scores. The field must exist. */
  valuesOf(hurst: number, scores: Float64Array): Float64Array {
    const values = new Float64Array(this.values.length);
    let scored = 0;
    this.walk(hurst, values, (point, prediction, deviation) => {
      values[point] = prediction + deviation * scores[scored];
      return scores[scored++];
    });
    return values;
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
