import type { Interval } from '../../estimate.ts';
import { NORMAL_975 } from '../../variations/slopes.ts';

/** H can pass 1 at the tips of a clock-like tree, where a field exists for every H. */
const STARTS = [0.005, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.75, 0.9, 1.1, 1.5, 2];
export const [LEAST_HURST, MOST_HURST] = [STARTS[0], STARTS[STARTS.length - 1]];

const GOLDEN = (3 - Math.sqrt(5)) / 2;
/** The search ends once the log-likelihood is this flat about its peak, or H is this narrow. */
const FLAT = 0.02;
const NARROW = 1e-6;
/** No second peak is looked for once the log-likelihood has fallen this far. */
const HOPELESS = 50;

type Trial = [hurst: number, logLikelihood: number];

/** The peak of a log-likelihood in H, which may be −∞ above some H, and the interval about it. */
export class Profile {
  /** In order of H. */
  readonly trials: Trial[] = [];
  private readonly logLikelihood: (hurst: number) => number;

  constructor(logLikelihood: (hurst: number) => number) {
    this.logLikelihood = logLikelihood;
    for (const hurst of STARTS) if (this.tryAt(hurst) < this.peak[1] - HOPELESS) break;
    this.climb();
  }

  get peak(): Trial {
    return this.trials.reduce((best, trial) => (trial[1] > best[1] ? trial : best));
  }

  /** The peak, with the trials on each side of it, or itself at an end. */
  get bracket(): Trial[] {
    const at = this.trials.indexOf(this.peak);
    return [at - 1, at, at + 1].map((i) => this.trials[i] ?? this.trials[at]);
  }

  private tryAt(hurst: number): number {
    const value = this.logLikelihood(hurst);
    this.trials.push([hurst, value]);
    this.trials.sort((a, b) => a[0] - b[0]);
    return value;
  }

  /** Golden sections, and one parabola to finish. */
  private climb(): void {
    for (;;) {
      const [[left, below], [middle, top], [right, above]] = this.bracket;
      if (right - left < NARROW) return;
      const [a, b] = [middle - left, right - middle];
      if (top - Math.min(below, above) < FLAT) {
        const [p, q] = [top - below, top - above];
        const shift = (b * b * p - a * a * q) / (2 * (a * q + b * p));
        if (Math.abs(shift) > 0) this.tryAt(middle + shift);
        return;
      }
      this.tryAt(b > a ? middle + GOLDEN * b : middle - GOLDEN * a);
    }
  }

  /** Where √(twice the fall) reaches `root`, which is nearly linear in H. Null if it never does. */
  end(sign: number, root = NORMAL_975): number | null {
    const [hurst, top] = this.peak;
    const excess = ([, value]: Trial): number => Math.sqrt(2 * Math.max(top - value, 0)) - root;
    for (;;) {
      const outward = this.trials.filter(([at]) => sign * (at - hurst) >= 0);
      if (sign < 0) outward.reverse();
      const last = outward.findLastIndex((trial) => excess(trial) <= 0);
      if (last === outward.length - 1) return null;
      const [inner, outer] = [outward[last], outward[last + 1]];
      const [within, beyond] = [-excess(inner), excess(outer)];
      if (Math.abs(outer[0] - inner[0]) < NARROW) return outer[0];
      const share = beyond === Infinity ? 0.5 : within / (within + beyond);
      const towards = (part: number): number => inner[0] + part * (outer[0] - inner[0]);
      if (beyond < Infinity && Math.min(within, beyond) < 0.01) return towards(share);
      this.tryAt(towards(Math.min(Math.max(share, 0.05), 0.95)));
    }
  }

  /** The H that a likelihood-ratio test at 5% does not reject (Wilks 1938). */
  interval(): Interval {
    return [this.end(-1) ?? 0, this.end(1) ?? MOST_HURST];
  }
}
