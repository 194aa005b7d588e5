import type { Measurement } from '#shared/contract/records.ts';

export type Changes = Partial<Measurement & { shape: NonNullable<Measurement['shape']> }>;

/** Neither step may reject. */
export interface SaveSteps {
  write(id: number, changes: Changes): Promise<void>;
  keepRun(id: number): Promise<void>;
}

/** Longer than the gaps in a series of key presses, so that the series makes one run. */
export const SETTLE_MS = 800;

/** Stores a finished edit at once, and keeps a run of it when the edits have stopped. */
export class RegionSaver {
  readonly #steps: SaveSteps;
  readonly #unwritten = new Map<number, Changes>();
  readonly #unkept = new Set<number>();
  #writing = Promise.resolve();
  #keeping: Promise<unknown> = Promise.resolve();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(steps: SaveSteps) {
    this.#steps = steps;
  }

  /** Notes an edit that may still be under way. */
  change(id: number, changes: Changes): void {
    clearTimeout(this.#timer);
    this.#unwritten.set(id, { ...this.#unwritten.get(id), ...changes });
    this.#unkept.add(id);
  }

  /** Ends an edit. `madeId` is a new region, which is stored already but has no run. */
  commit(madeId?: number): void {
    if (madeId !== undefined) this.#unkept.add(madeId);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.flush(), SETTLE_MS);
    void this.write();
  }

  /** Writes go one after another, so that an older one cannot land last. */
  write(): Promise<void> {
    this.#writing = this.#writing.then(() => this.#writeNow());
    return this.#writing;
  }

  /** Ends once every edit so far has its run, those that were already being measured too. */
  async flush(): Promise<void> {
    clearTimeout(this.#timer);
    await this.write();
    await this.#keepNow();
  }

  /** Sends everything without waiting for answers, which a closing page would never get. */
  leave(): void {
    clearTimeout(this.#timer);
    void this.#writeNow();
    void this.#keepNow();
  }

  async #writeNow(): Promise<void> {
    const batch = [...this.#unwritten];
    this.#unwritten.clear();
    await Promise.all(batch.map(([id, changes]) => this.#steps.write(id, changes)));
  }

  async #keepNow(): Promise<void> {
    const ready = [...this.#unkept].filter((id) => !this.#unwritten.has(id));
    for (const id of ready) this.#unkept.delete(id);
    this.#keeping = Promise.all([this.#keeping, ...ready.map((id) => this.#steps.keepRun(id))]);
    await this.#keeping;
  }
}
