import type { Job } from '#shared/contract/records.ts';
import { call } from '../host/connection.ts';

/**
 * Uploads belong to no project yet. It asks for the list, as the window may not have heard of a job
 * that has just begun.
 */
export async function cancelJobs(
  kinds: NonNullable<Job['kind']>[],
  projectId?: number,
): Promise<void> {
  const jobs = (await call('jobs.list', {})).filter(
    (job) => job.kind && kinds.includes(job.kind) && job.projectId === projectId,
  );
  await Promise.all(jobs.map(({ id }) => call('jobs.cancel', { id })));
}
