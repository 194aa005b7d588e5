import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Job } from '#shared/contract/records.ts';
import { call } from '../host/connection.ts';

/** The work under way in the services. */
export const useJobs = defineStore('jobs', () => {
  const jobs = shallowRef<Job[]>([]);

  async function list(): Promise<void> {
    const before = jobs.value;
    const listed = await call('jobs.list', {});
    // An event that came meanwhile is newer than this answer.
    if (jobs.value === before) jobs.value = listed;
  }

  async function cancel({ id }: Job): Promise<void> {
    await call('jobs.cancel', { id });
  }

  return { jobs, list, cancel };
});
