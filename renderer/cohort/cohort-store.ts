import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Protocol } from '#shared/cohort/protocol.ts';
import type { CallInput } from '#shared/contract/calls.ts';
import type { Cohort, CohortRow } from '#shared/contract/cohorts.ts';
import { seal, type Failure } from '#shared/errors.ts';
import { call } from '../host/connection.ts';
import { painted, SCREENFUL } from '../stores/first-screenful.ts';
import { useLibrary } from '../stores/library.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useRegions } from '../stores/regions.ts';
import { useTrash } from '../stores/trash.ts';
import { cancelJobs } from './cancel-jobs.ts';

export const VIEWS = ['Table', 'Review', 'Compare'] as const;
export type View = (typeof VIEWS)[number];

/** The open project as a cohort. */
export const useCohort = defineStore('cohort', () => {
  const library = useLibrary();
  const cohort = shallowRef<Cohort | null>(null);
  /** Only while a large cohort is on its way. Nothing is counted, sorted or filtered from these. */
  const firstRows = shallowRef<CohortRow[] | null>(null);
  const failure = shallowRef<Failure | null>(null);
  const view = ref<View>('Table');
  const measuringId = ref<number | null>(null);
  // Answers can overtake one another, so each is dropped if a later one has been asked for.
  let asking = 0;

  const rows = computed(() => cohort.value?.rows ?? []);
  const measuring = computed(
    () => measuringId.value !== null && measuringId.value === library.projectId,
  );
  const running = computed(() => measuring.value || cohort.value?.running === true);
  const groups = computed(() => [...new Set(rows.value.flatMap(({ group }) => group ?? []))]);
  const counts = computed(() => {
    const included = rows.value.filter(({ excluded }) => !excluded);
    const count = (wanted: CohortRow['status']): number =>
      included.filter(({ status }) => status === wanted).length;
    return {
      measured: count('measured'),
      waiting: count('waiting'),
      failed: count('failed'),
      excluded: rows.value.length - included.length,
      included: included.length,
    };
  });

  async function refresh(): Promise<void> {
    const turn = ++asking;
    const { projectId } = library;
    if (projectId === null) return;
    const outcome = await seal(async () => {
      // The protocol's form starts from all the images.
      await Promise.all([library.listAll(), firstRows.value && painted()]);
      return call('cohort.get', { projectId });
    });
    if (turn !== asking) return;
    failure.value = outcome.ok ? null : outcome.error;
    firstRows.value = null;
    if (outcome.ok) cohort.value = outcome.value;
  }

  /** Gives a large cohort the rows that its table opens with: the top, or those up to an image. */
  async function showFirstRows(imageId?: number): Promise<void> {
    const { project } = library;
    if (cohort.value || firstRows.value || !project || project.imageCount <= SCREENFUL) return;
    const turn = ++asking;
    const input = { projectId: project.id, files: SCREENFUL, imageId };
    // If this fails then so does the whole, which says why.
    const first = await call('cohort.firstRows', input).catch(() => []);
    if (turn === asking && first.length > 0) firstRows.value = first;
  }

  /** Analyse and the project's tree show the same regions, and must not keep old ones. */
  async function refreshAll(): Promise<void> {
    await Promise.all([refresh(), library.listProjects(), useRegions().load()]);
  }

  async function measure(protocol: Protocol): Promise<void> {
    const { projectId } = library;
    if (projectId === null) return;
    measuringId.value = projectId;
    try {
      await call('cohort.measure', { projectId, protocol });
    } finally {
      await refreshAll().finally(() => (measuringId.value = null));
    }
  }

  const stop = (): Promise<void> =>
    cancelJobs(['cohort-import', 'cohort-measure'], library.projectId ?? undefined);

  async function update(changes: CallInput<'cohort.update'>): Promise<void> {
    await call('cohort.update', changes);
    await refresh();
  }

  /** Excludes the rows, unless all are excluded already: then it takes them back. */
  const toggleExcluded = (some: CohortRow[]): Promise<void> =>
    update({ rowIds: some.map(({ id }) => id), excluded: some.some(({ excluded }) => !excluded) });

  async function remove(failed: CohortRow[]): Promise<void> {
    await call('cohort.remove', { rowIds: failed.map(({ id }) => id) });
    await Promise.all([useTrash().refresh(), refresh()]);
  }

  async function openInAnalyse({ imageId, regionId }: CohortRow): Promise<void> {
    await useNavigation().go({ projectId: library.projectId, imageId });
    if (regionId !== null) await useRegions().show(regionId);
  }

  function forget(): void {
    asking++;
    [cohort.value, firstRows.value, failure.value, view.value] = [null, null, null, 'Table'];
  }
  watch(() => library.projectId, forget, { flush: 'sync' });

  return {
    cohort,
    firstRows,
    failure,
    view,
    rows,
    groups,
    counts,
    measuring,
    running,
    showFirstRows,
    refresh,
    refreshAll,
    measure,
    stop,
    update,
    toggleExcluded,
    remove,
    openInAnalyse,
  };
});
