import { kernelOf, type KernelPlan, type RadialKernel } from './radial-kernels.ts';
import { semivariogramsOf } from './radial-profile.ts';
import { halvesOf, type EvenTable } from './torus/torus.ts';
import type { Stage, Work } from './work.ts';

/** Places of the last axis to an item, which matters on the line, where there is no other axis. */
const RUN = 4096;

/** The squared distances of a place from the two nearest copies of the origin, on some axes. */
function imageSquares(periods: number[], line: number): number[] {
  if (periods.length === 0) return [0];
  const period = periods[periods.length - 1];
  const k = line % (period / 2 + 1);
  const others = imageSquares(periods.slice(0, -1), (line - k) / (period / 2 + 1));
  return others.flatMap((square) => [square + k * k, square + (period - k) ** 2]);
}

/** Adds the kernel along lines of a table. Lengths are in steps, of which the diameter has `steps`. */
class KernelWriter {
  private readonly values: Float64Array;
  private readonly kernel: RadialKernel;
  private readonly semivariograms: (squared: Float64Array) => void;
  private readonly steps: number;
  private readonly radius: number;
  private readonly room = new Float64Array(RUN);

  constructor(values: Float64Array, plan: KernelPlan, steps: number) {
    this.values = values;
    this.kernel = kernelOf(plan);
    this.semivariograms = semivariogramsOf(plan.profile, plan.diameter / steps);
    this.steps = steps;
    this.radius = plan.radius * steps;
  }

  /** For lags `from` to `to` along the line, lag k going to `origin + sign · k`. */
  add(across: number, from: number, to: number, origin: number, sign: number): void {
    const { values, steps, radius } = this;
    const within = (length: number): number =>
      Math.min(Math.max(Math.ceil(Math.sqrt(Math.max(length ** 2 - across, 0))), from), to);
    const [edge, end] = [within(Math.min(steps, radius)), within(radius)];
    if (end === from) return;
    const { level, curvature, tail } = this.kernel;
    const gammas = this.room.subarray(0, edge - from);
    fillSquares(gammas, across, from);
    this.semivariograms(gammas);
    const bend = curvature / steps ** 2;
    for (let k = from; k < edge; k++) {
      values[origin + sign * k] += level - gammas[k - from] + bend * (across + k * k);
    }
    for (let k = edge; k < end; k++) {
      values[origin + sign * k] += tail(Math.max(Math.sqrt(across + k * k) / steps, 1));
    }
  }
}

function fillSquares(squares: Float64Array, across: number, from: number): void {
  for (let n = 0; n < squares.length; n++) squares[n] = across + (from + n) * (from + n);
}

export const radialStage: Stage<{ table: EvenTable; plan: KernelPlan; steps: number }> = {
  name: 'radial',
  prepare({ table: { periods, values }, plan, steps }) {
    const writer = new KernelWriter(values, plan, steps);
    const period = periods[periods.length - 1];
    const places = period / 2 + 1;
    const runs = Math.ceil(places / RUN);
    return (item) => {
      const line = Math.floor(item / runs);
      const from = (item % runs) * RUN;
      const to = Math.min(from + RUN, places);
      values.fill(0, line * places + from, line * places + to);
      for (const across of imageSquares(periods.slice(0, -1), line)) {
        writer.add(across, from, to, line * places, 1);
        writer.add(across, period - to + 1, period - from + 1, line * places + period, -1);
      }
    };
  },
};

/** Wraps the kernel around the torus. `steps` is the domain's diameter in steps of the grid. */
export function wrapKernel(table: EvenTable, plan: KernelPlan, steps: number, work: Work): void {
  const places = halvesOf(table.periods).at(-1) ?? 1;
  const items = (table.values.length / places) * Math.ceil(places / RUN);
  work.run(radialStage, { table, plan, steps }, items);
}
