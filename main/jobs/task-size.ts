import { availableParallelism } from 'node:os';

/** A task's messages and its commit cost a good part of the time that a small image takes. */
const MOST_TO_A_TASK = 8;
/** With fewer, a core would be left alone with the last one for too long. */
const TASKS_A_CORE = 32;

/** How many of so many images a worker is given at a time. */
export const taskSize = (images: number): number =>
  Math.min(Math.ceil(images / availableParallelism() / TASKS_A_CORE), MOST_TO_A_TASK);
