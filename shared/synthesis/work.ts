import { noProgress, portion, type Progress } from '../progress.ts';

/**
 * A step whose items can be done in any order and on any thread, with the same bits as the result.
 * `args` must be cloneable, and arrays that it writes must come from the crew.
 */
export interface Stage<A> {
  name: string;
  prepare(args: A): (item: number) => void;
}

/** The threads that one simulation runs on. */
export interface Crew {
  /** Zeros that every thread can see. */
  allocate(length: number): Float64Array;
  /** Returns once every item is done. */
  run<A>(stage: Stage<A>, args: A, items: number, progress: Progress): void;
}

export const alone: Crew = {
  allocate: (length) => new Float64Array(length),
  run(stage, args, items, progress) {
    const perform = stage.prepare(args);
    for (let item = 0; item < items; item++) {
      perform(item);
      progress((item + 1) / items);
    }
  },
};

/** Fresh pages cost as much as the transform that fills them, so scratch up to this size is kept. */
const KEPT_LENGTH = 2 ** 22;
const kept: Record<'own' | 'shared', Spare> = {
  own: { buffer: new Float64Array(0) },
  shared: { buffer: new Float64Array(0) },
};

interface Spare {
  buffer: Float64Array;
  table?: Float64Array;
}

/** A share of a simulation: who does it, and where its progress goes. */
export class Work {
  readonly progress: Progress;
  private readonly crew: Crew;
  private readonly spare: Spare;

  constructor(crew = alone, progress = noProgress, spare: Spare = { buffer: crew.allocate(0) }) {
    this.crew = crew;
    this.progress = progress;
    this.spare = spare;
  }

  get isShared(): boolean {
    return this.crew !== alone;
  }

  private get kept(): Spare {
    return kept[this.isShared ? 'shared' : 'own'];
  }

  part(from: number, to: number): Work {
    return new Work(this.crew, portion(this.progress, from, to), this.spare);
  }

  /** The `n`-th of `count` equal parts. */
  share(n: number, count: number): Work {
    return this.part(n / count, (n + 1) / count);
  }

  allocate(length: number): Float64Array {
    return this.crew.allocate(length);
  }

  /** Memory with any content, which is the caller's until the next call on this thread. */
  scratch(length: number): Float64Array {
    const spare: Spare = length > KEPT_LENGTH ? this.spare : this.kept;
    if (spare.buffer.length < length) spare.buffer = this.allocate(length);
    return spare.buffer;
  }

  /** Memory with any content, for a sampler to keep: a retired table, if one has this length. */
  table(length: number): Float64Array {
    if (length > KEPT_LENGTH) return this.allocate(length);
    const retired = this.kept.table?.length === length ? this.kept.table : undefined;
    if (retired) this.kept.table = undefined;
    return (this.spare.table = retired ?? this.allocate(length));
  }

  /** Gives the function that retires this work's latest table, once nothing will read it again. */
  takeRetirement(): () => void {
    const { kept, spare } = this;
    const { table } = spare;
    spare.table = undefined;
    return () => void (kept.table = table ?? kept.table);
  }

  run<A>(stage: Stage<A>, args: A, items: number): void {
    this.crew.run(stage, args, items, this.progress);
  }
}
