<script setup lang="ts">
import { computed } from 'vue';
import type { CohortRow } from '#shared/contract/cohorts.ts';
import ActionButton from '../../controls/action-button.vue';
import FactList from '../../controls/fact-list.vue';
import { call } from '../../host/connection.ts';
import AnswerLine from '../../results/answer-line.vue';
import FitChart from '../../results/fit-chart.vue';
import { useLatestAnswer } from '../../stores/latest-answer.ts';
import { shapeText, type Fact } from '../../text/facts.ts';
import { useCohort } from '../cohort-store.ts';
import { useProtocol } from '../protocol/protocol-store.ts';
import { rowFacts } from '../row-facts.ts';
import RowReasons from '../row-reasons.vue';
import { useReview } from './review-store.ts';

const { row } = defineProps<{ row: CohortRow }>();

const cohort = useCohort();
const protocol = useProtocol();
const review = useReview();

const runId = computed(() => (row.status === 'measured' ? row.runId : null));
const { answer, current } = useLatestAnswer(runId, (id) => call('runs.get', { id }));
const estimate = computed(() => {
  const outcome = runId.value === null ? null : answer.value?.outcome;
  return outcome?.ok && outcome.value.kind === 'estimate' ? outcome.value.result : null;
});
const busy = computed(() => review.measuring || (runId.value !== null && !current.value));

const facts = computed((): Fact[] => {
  const named: Fact[] = [['Group', row.group ?? 'None']];
  if (row.regionName) named.push(['Region', row.regionName]);
  if (review.shape) named.push(['Shape', shapeText(review.shape)]);
  return [...named, ...rowFacts(row)];
});
</script>

<template>
  <section class="stack result" aria-label="Result" :aria-busy="busy">
    <div class="row" role="status">
      <h2 class="grow">{{ row.file }}</h2>
      <span v-if="row.adjusted" class="badge">Adjusted</span>
      <span v-if="row.excluded" class="badge">Excluded</span>
    </div>
    <div v-if="estimate" class="stack" :class="{ outdated: busy || protocol.changed }">
      <AnswerLine :estimate="estimate" />
      <FitChart :estimate="estimate" :height="170" />
    </div>
    <p v-else-if="row.status === 'waiting'" class="muted">Not measured yet.</p>
    <RowReasons :row="row" />
    <FactList :facts="facts" />
    <div v-if="row.imageId">
      <ActionButton :action="() => cohort.openInAnalyse(row)">Open in Analyse</ActionButton>
    </div>
  </section>
</template>

<style scoped>
.result {
  gap: 8px;
  padding: 12px 16px 14px;
}
h2 {
  overflow-wrap: anywhere;
}
.outdated {
  opacity: 0.5;
  transition: opacity 0.1s 0.15s;
}
</style>
