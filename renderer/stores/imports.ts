import pLimit from 'p-limit';
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef } from 'vue';
import type { CallInput, CallOutput } from '#shared/contract/calls.ts';
import { NEEDS_CHOICES } from '#shared/contract/signals.ts';
import { toFailure } from '#shared/errors.ts';
import { call, host } from '../host/connection.ts';
import type { OfferedFile } from '../host/host.ts';
import { counted } from '../text/numbers.ts';
import { useJobs } from './jobs.ts';
import { useLibrary } from './library.ts';
import { useNavigation } from './navigation.ts';
import { useNotices } from './notices.ts';
import { useRegions } from './regions.ts';

type TableChoice = Omit<CallInput<'signals.import'>, 'projectId' | 'file'>;

/** A table that is imported once the user has said what it holds. */
export interface WaitingTable {
  id: number;
  projectId: number;
  file: OfferedFile;
}

/** The files of one drop or one dialog. */
interface Batch {
  projectId: number;
  /** Set once its files are known to be tables. */
  choice?: TableChoice;
  total: number;
  done: number;
  known: number;
  shown: boolean;
  stopped: boolean;
}

/** One file is decoded while the next is read, and no more are held in memory. */
const FILES_AT_ONCE = 2;

export const useImports = defineStore('imports', () => {
  const library = useLibrary();
  const navigation = useNavigation();
  const notices = useNotices();
  const jobs = useJobs();
  const limit = pLimit(FILES_AT_ONCE);
  const inTurn = pLimit(1);
  const batches = reactive(new Set<Batch>());
  const reading = new Set<OfferedFile>();
  const failures = ref<{ id: number; message: string }[]>([]);
  const tables = shallowRef<WaitingTable[]>([]);
  let failureCount = 0;
  let tableCount = 0;

  const sum = (key: 'total' | 'done'): number => [...batches].reduce((n, one) => n + one[key], 0);
  const progress = computed(() =>
    batches.size > 0 ? { total: sum('total'), done: sum('done') } : null,
  );

  /** Real images are kept out of the sample project, which is labelled as simulated. */
  const destination = computed(() => (library.project?.sample ? undefined : library.project));

  function fail(file: OfferedFile, batch: Batch, error: unknown): void {
    const { code, message } = toFailure(error);
    if (code === 'cancelled' || code === 'disconnected') batch.stopped = true;
    if (code === 'cancelled') return;
    if (code === NEEDS_CHOICES && !batch.choice) {
      tables.value = [...tables.value, { id: ++tableCount, projectId: batch.projectId, file }];
      return;
    }
    const named = message.includes(file.name) ? message : `${file.name}: ${message}`;
    failures.value.push({ id: ++failureCount, message: named });
  }

  async function importOne(offered: OfferedFile, batch: Batch): Promise<void> {
    if (batch.stopped) return;
    reading.add(offered);
    try {
      const file = await offered.source();
      if (batch.stopped) return;
      const { projectId, choice } = batch;
      const { image, known, region }: CallOutput<'signals.import'> = choice
        ? await call('signals.import', { projectId, file, ...choice })
        : { ...(await call('images.import', { projectId, file })), region: null };
      if (known) batch.known++;
      library.addImage(image);
      if (!batch.shown && library.projectId === projectId) {
        batch.shown = true;
        library.imageId = image.id;
        navigation.screen = 'analyse';
        if (region) await useRegions().show(region.id);
      }
      if (region) await call('measure.region', { regionId: region.id });
    } catch (error) {
      fail(offered, batch, error);
    } finally {
      reading.delete(offered);
      batch.done++;
    }
  }

  async function add(files: OfferedFile[]): Promise<void> {
    if (files.length === 0) return;
    // In turn, so that two quick drops do not make two projects.
    const { id: projectId } = await inTurn(() => destination.value ?? library.createProject());
    await importAll(files, projectId);
  }

  async function importAll(
    files: OfferedFile[],
    projectId: number,
    choice?: TableChoice,
  ): Promise<void> {
    const batch = reactive<Batch>({
      projectId,
      choice,
      total: files.length,
      done: 0,
      known: 0,
      shown: false,
      stopped: false,
    });
    batches.add(batch);
    await limit.map(files, (file) => importOne(file, batch));
    batches.delete(batch);
    if (batch.stopped) notices.show({ text: 'The import was stopped' });
    else if (batch.known > 0)
      notices.show({
        text: `The project already held ${counted(batch.known, 'file')} of this import`,
      });
    await library.listProjects();
  }

  /** Takes the first waiting table off the list, or all of them. */
  function skipTables(all: boolean): WaitingTable[] {
    const taken = all ? tables.value : tables.value.slice(0, 1);
    tables.value = tables.value.slice(taken.length);
    return taken;
  }

  async function acceptTables(choice: TableChoice, all: boolean): Promise<void> {
    const taken = skipTables(all);
    for (const projectId of new Set(taken.map((table) => table.projectId))) {
      const files = taken.filter((table) => table.projectId === projectId).map(({ file }) => file);
      await importAll(files, projectId, choice);
    }
  }

  const choose = async (kind: 'images' | 'folder'): Promise<void> => add(await host.pick(kind));

  async function drop(transfer: DataTransfer): Promise<void> {
    const files = await host.dropped(transfer);
    if (files.length === 0) notices.show({ text: 'There were no files in what you dropped' });
    await add(files);
  }

  async function stop(): Promise<void> {
    for (const batch of batches) batch.stopped = true;
    const names = [...reading].map(({ name }) => name);
    const own = jobs.jobs.filter(({ label }) => names.some((name) => label.endsWith(name)));
    await Promise.all(own.map(jobs.cancel));
  }

  function dismiss(id?: number): void {
    failures.value = id === undefined ? [] : failures.value.filter((one) => one.id !== id);
  }

  return {
    failures,
    progress,
    destination,
    tables,
    skipTables,
    acceptTables,
    add,
    choose,
    drop,
    stop,
    dismiss,
  };
});
