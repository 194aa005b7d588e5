import type { Grid } from '../../spaces/grid.ts';

/**
 * Counts the balls over each point of a line or a plane. A ball marks only where it begins and
 * ends on each row, and `finish` sums the marks. Lengths are in steps, from the first point.
 */
export class Coverage {
  /** What the next ball counts for. */
  weight = 1;
  private readonly width: number;
  private readonly height: number;
  private readonly field: Float64Array;

  constructor({ size: [width, height = 1] }: Grid, field: Float64Array) {
    this.width = width;
    this.height = height;
    this.field = field.fill(0);
  }

  private cover(y: number, from: number, to: number): void {
    const first = Math.max(Math.ceil(from), 0);
    const end = Math.floor(to) + 1;
    if (!(first < end && first < this.width)) return;
    this.field[y * this.width + first] += this.weight;
    if (end < this.width) this.field[y * this.width + end] -= this.weight;
  }

  addBall(x: number, y: number, radius: number): void {
    const last = Math.min(y + radius, this.height - 1);
    for (let row = Math.max(Math.ceil(y - radius), 0); row <= last; row++) {
      const half = Math.sqrt(radius * radius - (row - y) * (row - y));
      this.cover(row, x - half, x + half);
    }
  }

  /**
   * A ball given by a point (x, y) of its edge, the unit vector u from there to its centre, and its
   * curvature κ, which may underflow to 0. It holds the points at q from there with κ|q|² ≤ 2q·u.
   */
  addVastBall(x: number, y: number, ux: number, uy: number, curvature: number): void {
    for (let row = 0; row < this.height; row++) {
      const constant = (row - y) * (curvature * (row - y) - 2 * uy);
      const discriminant = ux * ux - curvature * constant;
      if (discriminant <= 0) continue;
      const sum = ux + (ux < 0 ? -1 : 1) * Math.sqrt(discriminant);
      const [near, far] = [x + constant / sum, x + sum / curvature];
      this.cover(row, Math.min(near, far), Math.max(near, far));
    }
  }

  finish(): void {
    const { field, width } = this;
    for (let start = 0; start < field.length; start += width) {
      for (let n = start + 1; n < start + width; n++) field[n] += field[n - 1];
    }
  }
}
