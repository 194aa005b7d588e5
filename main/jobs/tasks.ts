import { assist } from './crew.ts';
import { estimate, survey } from './tasks/measuring.ts';
import { convert, decode, estimateFile, inspect, readMask, readPicture } from './tasks/reading.ts';
import { encode, preview, simulate } from './tasks/simulating.ts';
import { mapTasks } from './tasks/maps.ts';
import { signalTasks } from './tasks/signals.ts';
import { spaceTasks } from './tasks/spaces.ts';
import { curvedEstimateTasks } from './tasks/curved-estimates.ts';
import { studyTasks } from './tasks/studies.ts';
import { cohortTasks } from './tasks/cohorts.ts';
import { batchTasks } from './tasks/batch.ts';
import { reportTasks } from './tasks/reports.ts';
import { archiveTasks } from './tasks/archives.ts';

/** All that workers do. Each takes one cloneable input and, if it likes, a progress callback. */
export const tasks = {
  decode,
  inspect,
  convert,
  readMask,
  readPicture,
  estimateFile,
  estimate,
  survey,
  simulate,
  assist,
  preview,
  encode,
  ...mapTasks,
  ...signalTasks,
  ...spaceTasks,
  ...curvedEstimateTasks,
  ...studyTasks,
  ...cohortTasks,
  ...batchTasks,
  ...reportTasks,
  ...archiveTasks,
};

export type TaskName = keyof typeof tasks;
export type TaskInput<N extends TaskName> = Parameters<(typeof tasks)[N]>[0];
export type TaskOutput<N extends TaskName> = Awaited<ReturnType<(typeof tasks)[N]>>;
