import type { Design, Trial } from './plan.ts';
import type { Report } from './report.ts';
import { fieldCount, repeatsOf, reportOf } from './study.ts';

export interface Batch {
  cell: number;
  repeats: number[];
}

/** Long enough to hide the cost of a message, and short enough to lose little when stopped. */
const BATCH_MS = 200;
/** The first timings include setting up and compiling, so batches grow by at most this factor. */
const GROWTH = 4;

/** A study's finished trials, and the order in which the rest are handed out. */
export class Tally {
  readonly design: Design;
  readonly total: number;
  done = 0;
  private readonly cells: { trials: (Trial | undefined)[]; next: number; batch: number }[];

  constructor(design: Design) {
    this.design = design;
    this.total = fieldCount(design);
    this.cells = design.cells.map(() => ({ trials: [], next: 0, batch: 1 }));
  }

  add(cell: number, repeat: number, trial: Trial): void {
    const { trials } = this.cells[cell];
    if (!trials[repeat]) this.done++;
    trials[repeat] = trial;
  }

  /** Fits the cell's later batches to the time that this one took. */
  pace({ cell, repeats: { length } }: Batch, milliseconds: number): void {
    const fitting = Math.floor((length * BATCH_MS) / milliseconds);
    this.cells[cell].batch = Math.max(1, Math.min(fitting, GROWTH * length));
  }

  /** Missing repeats of the cell that is furthest behind, so that the results fill in evenly. */
  take(): Batch | null {
    const { plan, cells } = this.design;
    const open = this.cells
      .map((state, cell) => ({ state, cell, end: repeatsOf(plan, cells[cell]) }))
      .filter(({ state, end }) => {
        while (state.trials[state.next]) state.next++;
        return state.next < end;
      });
    if (open.length === 0) return null;
    const { state, cell, end } = open.reduce((a, b) => (b.state.next < a.state.next ? b : a));
    const repeats: number[] = [];
    for (; state.next < end && repeats.length < state.batch; state.next++) {
      if (!state.trials[state.next]) repeats.push(state.next);
    }
    return { cell, repeats };
  }

  /** Sums run in the order of the repeats, so they do not depend on which finished first. */
  report(): Report {
    const finished = this.cells.map(({ trials }) => trials.filter((trial) => trial !== undefined));
    return reportOf(this.design, finished);
  }
}
