import { levelsOf, readAt, type HurstRange } from './blend.ts';
import type { Random } from '../../numerics/random.ts';

/**
 * Waves longer than the torus look like a random slope. It has the deviation `deviations` at each
 * level, and between H and H′ the correlation 2√(ss′)/(s + s′) with s = 1 − H, as has
 * ∫ ω^(1−H−H′) dω near 0. That is Σ_m b_m(H)·b_m(H′) for b_m = z^m·√(1 − z²), z = (p − s)/(p + s).
 */
export class Tilt {
  private readonly ratios: Float64Array;
  /** b_m at each level, times the deviation. */
  private readonly terms: Float64Array[] = [];

  constructor(range: HurstRange, deviations: number[]) {
    const centre = Math.sqrt((1 - range.low) * (1 - range.high));
    this.ratios = Float64Array.from(levelsOf(range), (h) => (centre - 1 + h) / (centre + 1 - h));
    const count = Math.min(Math.log(1e-6) / Math.log(Math.abs(this.ratios[0])), 1000);
    for (let m = 0; m <= count; m++) {
      const before = this.terms[m - 1];
      this.terms.push(
        this.ratios.map((z, i) => (m === 0 ? deviations[i] * Math.sqrt(1 - z * z) : z * before[i])),
      );
    }
  }

  /** The slope along one axis, at each level. */
  draw(random: Random): Float64Array {
    const slopes = new Float64Array(this.ratios.length);
    for (const term of this.terms) {
      const normal = random.normal();
      for (let i = 0; i < slopes.length; i++) slopes[i] += normal * term[i];
    }
    return slopes;
  }

  /** The variance of slope·x at one place among the levels, less slope·y at another. */
  variogram(first: number, x: number, second: number, y: number): number {
    const gap = (term: Float64Array): number => readAt(term, first) * x - readAt(term, second) * y;
    return this.terms.reduce((total, term) => total + gap(term) ** 2, 0);
  }
}
