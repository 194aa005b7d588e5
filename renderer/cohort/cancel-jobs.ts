import { call } from '../host/connection.ts';

/** Asks for the list, as the window may not yet have heard of a job that has just begun. */
export async function cancelJobs(isMeant: (label: string) => boolean): Promise<void> {
  const jobs = (await call('jobs.list', {})).filter(({ label }) => isMeant(label));
  await Promise.all(jobs.map(({ id }) => call('jobs.cancel', { id })));
}
