import { refDebounced } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { counted } from '#shared/text/numbers.ts';
import { call, host } from '../host/connection.ts';
import { useLatestAnswer } from '../stores/latest-answer.ts';
import { useLibrary } from '../stores/library.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useNotices } from '../stores/notices.ts';

export const PAGE_SIZE = 50;
const TYPING_MS = 150;

/** The page of runs on show, its filters, and which runs are open or ticked. */
export const useRunList = defineStore('run-list', () => {
  const library = useLibrary();
  const navigation = useNavigation();
  const search = ref('');
  const projectId = ref<number | null>(null);
  const latest = ref(true);
  const page = ref(0);
  const ticked = shallowRef<number[]>([]);
  const chosenId = ref<number | null>(null);
  const edits = ref(0);

  const searched = refDebounced(search, TYPING_MS);
  const filter = computed(() => ({
    search: searched.value.trim() || undefined,
    projectId: projectId.value ?? undefined,
    latest: latest.value,
  }));

  // The projects are listed again whenever a run is kept, deleted or restored.
  const revision = computed(() => ({
    projects: library.projects,
    edits: edits.value,
    screen: navigation.screen,
  }));
  const question = computed(() =>
    revision.value.screen === 'experiments'
      ? { ...filter.value, offset: page.value * PAGE_SIZE, limit: PAGE_SIZE }
      : null,
  );

  const { answer, current, askAgain } = useLatestAnswer(question, (input) =>
    call('runs.list', input),
  );
  const listed = computed(() => (answer.value?.outcome.ok ? answer.value.outcome.value : null));
  const failure = computed(() =>
    answer.value?.outcome.ok === false ? answer.value.outcome.error : null,
  );
  const runs = computed(() => listed.value?.runs ?? []);
  const total = computed(() => listed.value?.total ?? 0);
  const openId = computed(
    () => (runs.value.find(({ id }) => id === chosenId.value) ?? runs.value.at(0))?.id ?? null,
  );

  watch(filter, () => ([page.value, ticked.value] = [0, []]), { flush: 'sync' });
  watch(
    total,
    () => (page.value = Math.min(page.value, Math.max(0, Math.ceil(total.value / PAGE_SIZE) - 1))),
  );
  watch(
    () => library.projects,
    (projects) => {
      if (!projects.some(({ id }) => id === projectId.value)) projectId.value = null;
    },
  );

  function tick(ids: number[], on: boolean): void {
    const others = ticked.value.filter((id) => !ids.includes(id));
    ticked.value = on ? [...others, ...ids] : others;
  }

  /** The ticked runs or, if there are none, all that match the filters. */
  async function exportRuns(format: 'csv' | 'json'): Promise<void> {
    const matching = async (): Promise<number[]> =>
      (await call('runs.list', { ...filter.value, limit: total.value })).runs.map(({ id }) => id);
    const ids = ticked.value.length > 0 ? ticked.value : await matching();
    const { name, bytes } = await call('runs.export', { ids, format });
    if (await host.save(name, bytes))
      useNotices().show({ text: `Exported ${counted(ids.length, 'run')}` });
  }

  return {
    search,
    projectId,
    latest,
    page,
    ticked,
    chosenId,
    edits,
    openId,
    runs,
    total,
    current,
    failure,
    loaded: computed(() => listed.value !== null),
    retry: askAgain,
    tick,
    exportRuns,
  };
});
