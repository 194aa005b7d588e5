import pLimit from 'p-limit';
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef } from 'vue';
import type { CallInput, CallOutput } from '#shared/contract/calls.ts';
import { NEEDS_CHOICES } from '#shared/contract/signals.ts';
import { toFailure } from '#shared/errors.ts';
import { addSlices } from '../cohort/add-slices.ts';
import { tellKnown, useCohortImport } from '../cohort/cohort-import.ts';
import { mayBeGrouped, mayBeManifest, mayBeSlice } from '../cohort/file-kinds.ts';
import { call, host } from '../host/connection.ts';
import type { OfferedFile } from '../host/host.ts';
import { isArchiveName, useArchives } from './archives.ts';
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
  const together = useCohortImport();
  const limit = pLimit(FILES_AT_ONCE);
  const inTurn = pLimit(1);
  const batches = reactive(new Set<Batch>());
  const reading = new Set<OfferedFile>();
  const failures = ref<{ id: number; message: string }[]>([]);
  const tables = shallowRef<WaitingTable[]>([]);
  /** Manifests that a browser was given without the files that they name. */
  const lonelyManifests = shallowRef<OfferedFile[]>([]);
  let failureCount = 0;
  let tableCount = 0;

  const sum = (key: 'total' | 'done'): number => [...batches].reduce((n, one) => n + one[key], 0);
  const progress = computed(() =>
    batches.size > 0 ? { total: sum('total'), done: sum('done') } : together.sending,
  );

  /** Real images are kept out of the sample project, which is labelled as simulated. */
  const destination = computed(() => (library.project?.sample ? undefined : library.project));

  function listFailure(name: string, error: unknown): void {
    const { message } = toFailure(error);
    const named = message.includes(name) ? message : `${name}: ${message}`;
    failures.value.push({ id: ++failureCount, message: named });
  }

  function fail(file: OfferedFile, batch: Batch, error: unknown): void {
    const { code } = toFailure(error);
    if (code === 'cancelled' || code === 'disconnected') batch.stopped = true;
    if (code === 'cancelled') return;
    if (code === NEEDS_CHOICES && !batch.choice) {
      tables.value = [...tables.value, { id: ++tableCount, projectId: batch.projectId, file }];
      return;
    }
    listFailure(file.name, error);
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

  // In turn, so that two quick drops do not make two projects.
  const destinationId = async (): Promise<number> =>
    (await inTurn(() => destination.value ?? library.createProject())).id;

  async function addCohort(files: OfferedFile[]): Promise<void> {
    await together.add(await destinationId(), files, listFailure);
  }

  async function addImages(files: OfferedFile[]): Promise<void> {
    const projectId = await destinationId();
    const slices = files.filter(mayBeSlice);
    const stacked = slices.length > 1 && (await addSlices(projectId, slices, listFailure));
    const singly = stacked ? files.filter((file) => !mayBeSlice(file)) : files;
    const finished = await importAll(singly, projectId);
    if (!finished || !mayBeGrouped(files)) return;
    async function run(): Promise<void> {
      notices.dismiss(offer);
      await navigation.go({ projectId, screen: 'cohort' });
      if (singly.length > 0) await together.add(projectId, files, listFailure);
    }
    const offer = {
      text: 'Are these subfolders groups to compare?',
      action: { label: 'Open as a cohort', run },
    };
    notices.show(offer);
  }

  async function add(offered: OfferedFile[]): Promise<void> {
    const archives = offered.filter(({ name }) => isArchiveName(name));
    const files = offered.filter(({ name }) => !isArchiveName(name));
    if (files.length === 0) for (const archive of archives) await useArchives().open(archive);
    else if (navigation.screen !== 'cohort') await addImages(files);
    else if (host.kind === 'browser' && files.every(mayBeManifest)) lonelyManifests.value = files;
    else await addCohort(files);
    // An archive that merely lay among the images is not opened unasked.
    const left = files.length > 0 && archives.at(0);
    if (!left) return;
    const action = { label: 'Open it', run: async () => void (await useArchives().open(left)) };
    notices.show({ text: `${left.name} is a whole project, and was left out`, action });
  }

  /** False if it was stopped. */
  async function importAll(
    files: OfferedFile[],
    projectId: number,
    choice?: TableChoice,
  ): Promise<boolean> {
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
    else tellKnown(batch.known);
    await library.listProjects();
    return !batch.stopped;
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

  const choose = async (kind: 'images' | 'folder' | 'manifest'): Promise<void> =>
    add(await host.pick(kind));

  async function drop(transfer: DataTransfer): Promise<void> {
    const files = await host.dropped(transfer);
    if (files.length === 0) notices.show({ text: 'There were no files in what you dropped' });
    await add(files);
  }

  async function stop(): Promise<void> {
    for (const batch of batches) batch.stopped = true;
    if (together.busy) await together.stop();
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
    lonelyManifests,
    skipTables,
    acceptTables,
    add,
    addCohort,
    choose,
    drop,
    stop,
    dismiss,
  };
});
