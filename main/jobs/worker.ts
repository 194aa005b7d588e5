import { MessagePort, workerData } from 'node:worker_threads';
import { assist } from './crew.ts';
import { serveTasks, type Assignment } from './serve-tasks.ts';

// A thread that is started only to help has no need of the tasks, which are slow to load.
if (workerData instanceof MessagePort) void assist(workerData);

export default async function serve(assignment: Assignment): Promise<void> {
  const { tasks } = await import('./tasks.ts');
  return serveTasks(tasks)(assignment);
}
