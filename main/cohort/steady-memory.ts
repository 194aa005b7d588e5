// Left alone, V8 enlarges a busy thread's young generation and puts off full collections ever
// longer, so that a batch's memory creeps up though it keeps nothing.
import { setFlagsFromString } from 'node:v8';

/** A worker's heap is small, so a collection takes about as long as one small image does. */
const TASKS_A_COLLECTION = 40;

let tasks = 0;

/** Holds for the workers that start afterwards. */
export function steadyWorkers(): void {
  setFlagsFromString('--max-semi-space-size=8');
  setFlagsFromString('--expose-gc');
}

/** A worker calls it between tasks. Without `steadyWorkers` it does nothing. */
export function collectNowAndThen(weight = 1): void {
  if ((tasks += weight) < TASKS_A_COLLECTION) return;
  tasks = 0;
  globalThis.gc?.();
}
