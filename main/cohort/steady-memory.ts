import { setFlagsFromString } from 'node:v8';

let batches = 0;

function countBatch(change: 1 | -1): void {
  batches += change;
  // Electron's V8 may have frozen its flags.
  if (process.versions.electron) return;
  setFlagsFromString(`--semi-space-growth-factor=${batches > 0 ? 1 : 2}`);
  // In MB, for workers that start later. With less, an image's garbage outlives two collections.
  setFlagsFromString(`--min-semi-space-size=${batches > 0 ? 4 : 0}`);
  setFlagsFromString(`--heap-growing-percent=${batches > 0 ? 20 : 0}`);
}

/**
 * V8 lets each thread's heap grow for as long as it is busy, so a long batch would take far more
 * memory than a short one. Its defaults return afterwards. Forced collections would do as well,
 * but they throw away compiled code.
 */
export async function withSteadyMemory<T>(work: () => Promise<T>): Promise<T> {
  countBatch(1);
  try {
    return await work();
  } finally {
    countBatch(-1);
  }
}

/** Where every core has a worker, a collection that shares out its work only waits for its helpers. */
export function collectAlone(): void {
  if (process.versions.electron) return;
  for (const step of ['scavenge', 'compaction', 'pointer-update', 'weak-ref-clearing']) {
    setFlagsFromString(`--no-parallel-${step}`);
  }
  setFlagsFromString('--no-concurrent-array-buffer-sweeping');
  // Young garbage piles up for as long as a marking in steps waits for its helpers.
  setFlagsFromString('--no-incremental-marking');
}
