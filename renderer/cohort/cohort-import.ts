import pLimit from 'p-limit';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { CallOutput } from '#shared/contract/calls.ts';
import type { FileSource } from '#shared/contract/records.ts';
import { HurstError, toFailure } from '#shared/errors.ts';
import { counted } from '#shared/text/numbers.ts';
import { call } from '../host/connection.ts';
import type { OfferedFile } from '../host/host.ts';
import { useLibrary } from '../stores/library.ts';
import { useNotices } from '../stores/notices.ts';
import { cancelJobs } from './cancel-jobs.ts';
import { useCohort } from './cohort-store.ts';

export type Fail = (name: string, error: unknown) => void;

/** No more than these are in the window's memory at once. */
const FILES_AT_ONCE = 3;

export function tellKnown(count: number): void {
  const text = `The project already held ${counted(count, 'file')} of this import`;
  if (count > 0) useNotices().show({ text });
}

/** Files that are imported together, because some name others or are slices of one series. */
export const useCohortImport = defineStore('cohort-import', () => {
  const inTurn = pLimit(1);
  const waiting = ref(0);
  /** Null unless a browser is sending files. */
  const sending = ref<{ done: number; total: number } | null>(null);
  /** What the last import had to say. */
  const notes = shallowRef<{ projectId: number; lines: string[] } | null>(null);
  let stops = 0;
  /** The project of the import whose turn it is. The user may have opened another since. */
  let target: number | undefined;

  async function hold(
    files: OfferedFile[],
    fail: Fail,
    stopped: () => boolean,
  ): Promise<FileSource[]> {
    let done = 0;
    const held = await pLimit(FILES_AT_ONCE).map(files, async (offered) => {
      if (stopped()) return [];
      try {
        const file = await offered.source();
        if (!('bytes' in file)) return [file];
        sending.value = { done, total: files.length };
        return [await call('cohort.hold', { file })];
      } catch (error) {
        if (['cancelled', 'disconnected'].includes(toFailure(error).code)) stops++;
        else fail(offered.name, error);
        return [];
      } finally {
        done++;
      }
    });
    sending.value = null;
    if (!stopped()) return held.flat();
    // The copies that have gone up are dropped with the job that stands for them.
    await cancelJobs(['cohort-upload']);
    throw new HurstError('cancelled', 'The import was stopped.');
  }

  /** `fail` is told of each file that could not even be sent, and so has no row. */
  async function add(
    projectId: number,
    files: OfferedFile[],
    fail: Fail,
  ): Promise<CallOutput<'cohort.import'>> {
    const before = stops;
    waiting.value++;
    try {
      return await inTurn(async () => {
        target = projectId;
        const held = await hold(files, fail, () => stops !== before);
        const outcome = await call('cohort.import', { projectId, files: held });
        notes.value = { projectId, lines: outcome.notes };
        tellKnown(outcome.known);
        return outcome;
      });
    } catch (error) {
      if (toFailure(error).code === 'cancelled')
        useNotices().show({ text: 'The import was stopped. Add the same files to go on with it.' });
      throw error;
    } finally {
      await useLibrary()
        .refresh()
        .then(useCohort().refresh)
        .finally(() => waiting.value--);
    }
  }

  async function stop(): Promise<void> {
    stops++;
    await cancelJobs(['cohort-import'], target);
  }

  return { busy: computed(() => waiting.value > 0), sending, notes, add, stop };
});
