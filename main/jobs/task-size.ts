import { availableParallelism } from 'node:os';

/** Small images share a task's messages and its commit. More would hold their pixels for longer. */
const MOST_TO_A_TASK = 4;
/** With fewer, a core would be left alone with the last one for too long. */
const TASKS_A_CORE = 32;

/** How many of so many images a worker is given at a time. */
export const taskSize = (images: number): number =>
  Math.min(Math.ceil(images / availableParallelism() / TASKS_A_CORE), MOST_TO_A_TASK);
