import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { ComparisonChoice, Quantity } from '#shared/cohort/comparison.ts';
import { call, host } from '../../host/connection.ts';
import { steady, useLatestAnswer } from '../../stores/latest-answer.ts';
import { useLibrary } from '../../stores/library.ts';
import { useCohort } from '../cohort-store.ts';
import { useReview } from '../review/review-store.ts';

/** What is compared, how it came out, and the files that say so. */
export const useComparison = defineStore('cohort-comparison', () => {
  const library = useLibrary();
  const cohort = useCohort();
  const quantity = ref<Quantity>('hurst');
  const chosenPair = shallowRef<ComparisonChoice['pair']>(null);

  const counted = computed(() =>
    cohort.rows.filter(({ status, excluded }) => status === 'measured' && !excluded),
  );
  /** A group that has been renamed or emptied cannot stay chosen. */
  const pair = computed(() =>
    chosenPair.value?.every((name) => counted.value.some(({ group }) => group === name))
      ? chosenPair.value
      : null,
  );

  const question = steady(() => {
    const { projectId } = library;
    if (projectId === null || cohort.view !== 'Compare' || counted.value.length === 0) return null;
    const cases = JSON.stringify(counted.value.map(({ runId, group }) => [runId, group]));
    return { projectId, quantity: quantity.value, pair: pair.value, cases };
  });
  const { answer, current, askAgain } = useLatestAnswer(question, ({ projectId, quantity, pair }) =>
    call('cohort.compare', { projectId, quantity, pair }),
  );
  const outcome = computed(() =>
    answer.value?.question.projectId === library.projectId ? answer.value.outcome : null,
  );

  async function saveFile(
    make: (projectId: number) => Promise<{ name: string; bytes: Uint8Array }>,
  ): Promise<void> {
    if (library.projectId === null) return;
    await useReview().save();
    const { name, bytes } = await make(library.projectId);
    await host.save(name, bytes);
  }

  watch(
    () => library.projectId,
    () => ([quantity.value, chosenPair.value] = ['hurst', null]),
  );

  return {
    quantity,
    chosenPair,
    pair,
    current,
    result: computed(() => (outcome.value?.ok ? outcome.value.value : null)),
    failure: computed(() => (outcome.value?.ok === false ? outcome.value.error : null)),
    retry: askAgain,
    exportTable: () => saveFile((projectId) => call('cohort.export', { projectId })),
    exportReport: () =>
      saveFile((projectId) =>
        call('reports.make', { projectId, quantity: quantity.value, pair: pair.value }),
      ),
  };
});
