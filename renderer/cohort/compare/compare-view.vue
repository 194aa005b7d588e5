<script setup lang="ts">
import { ChartScatter, CircleAlert } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { cohortCharts, type Chart } from '#shared/charts/cohort-charts.ts';
import ActionButton from '../../controls/action-button.vue';
import EmptyState from '../../controls/empty-state.vue';
import { dark, FONT, palette } from '../../theme.ts';
import { useCohort } from '../cohort-store.ts';
import { useTable } from '../table/table-store.ts';
import CohortChart from './cohort-chart.vue';
import ComparisonPanel from './comparison-panel.vue';
import { useComparison } from './comparison-store.ts';

/** The three plots of Biermé 2019, figure 17, make the top row. */
const FIRST = ['curves', 'curves-horizontal', 'curves-vertical', 'directions'];

const cohort = useCohort();
const comparison = useComparison();

const charts = computed(() => {
  if (!comparison.result) return [];
  const colours = { ...palette.value, font: FONT, dark: dark.value };
  const rank = ({ id }: Chart): number => (FIRST.includes(id) ? FIRST.indexOf(id) : FIRST.length);
  return cohortCharts(comparison.result, colours).toSorted((a, b) => rank(a) - rank(b));
});

function review(rowId: number): void {
  useTable().point(rowId);
  cohort.view = 'Review';
}
</script>

<template>
  <EmptyState
    v-if="cohort.counts.measured === 0"
    class="grow"
    :icon="ChartScatter"
    title="Nothing to compare yet"
    text="Groups are compared on the rows that are measured and not excluded."
  >
    <NButton type="primary" @click="cohort.view = 'Table'">Go to the table</NButton>
  </EmptyState>
  <EmptyState
    v-else-if="comparison.failure"
    class="grow"
    :icon="CircleAlert"
    title="The groups could not be compared"
    :text="comparison.failure.message"
  >
    <ActionButton :action="comparison.retry">Try again</ActionButton>
  </EmptyState>
  <template v-else-if="comparison.result">
    <ComparisonPanel :result="comparison.result" />
    <section
      v-if="charts.length > 0"
      class="charts grow"
      :class="{ few: charts.length <= 4 }"
      aria-label="Charts"
    >
      <CohortChart v-for="chart in charts" :key="chart.id" :chart="chart" @open="review" />
    </section>
    <EmptyState
      v-else
      class="grow"
      :icon="ChartScatter"
      title="No row gives this quantity"
      text="Choose another quantity, or a method that gives H by direction."
    />
  </template>
  <EmptyState
    v-else
    class="grow after-a-moment"
    :icon="ChartScatter"
    title="Comparing the groups…"
    text=""
  />
</template>

<style scoped>
.charts {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(max(290px, 30%), 1fr));
  align-content: start;
  gap: 12px 16px;
  padding: 12px 14px;
  overflow: hidden auto;
}
.few {
  grid-template-columns: repeat(auto-fit, minmax(max(290px, 45%), 1fr));
}
</style>
