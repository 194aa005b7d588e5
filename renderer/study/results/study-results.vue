<script setup lang="ts">
import { ChartSpline, CircleAlert } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed, onMounted, useTemplateRef } from 'vue';
import type { Study } from '#shared/contract/studies.ts';
import { planFacts } from '#shared/study/facts.ts';
import type { Plan } from '#shared/study/plan.ts';
import type { Column, Report } from '#shared/study/report.ts';
import EmptyState from '../../controls/empty-state.vue';
import FactList from '../../controls/fact-list.vue';
import WarningList from '../../results/warning-list.vue';
import { useDraft } from '../draft-store.ts';
import StudyPictures from '../study-pictures.vue';
import FigureTable from './figure-table.vue';
import StudyCharts from './study-charts.vue';
import StudyHeader from './study-header.vue';

const { study, plan, report } = defineProps<{ study: Study; plan: Plan; report: Report }>();

const SLOPE_COLUMNS: Column[] = [
  { key: 'label', label: 'Curve', format: 'text' },
  { key: 'slope', label: 'Slope', format: 'figure' },
  { key: 'theory', label: 'By theory', format: 'number' },
];

const { spot } = storeToRefs(useDraft());
const marker = computed(() =>
  plan.kind === 'spots'
    ? { label: 'The spot', x: spot.value.radius, y: Math.abs(spot.value.contrast) }
    : undefined,
);
const slopes = computed(() => report.slopes.map((one) => ({ ...one, slope_se: one.error })));
const warnings = computed(() => report.warnings.map((message) => ({ code: 'study', message })));
const facts = computed(() => planFacts({ ...plan, repeats: study.repeats }));

// The button that ran the study has gone with its form, and the keyboard's place with it.
const body = useTemplateRef('body');
onMounted(() => document.activeElement === document.body && body.value?.focus());
</script>

<template>
  <section class="results grow" aria-label="Results">
    <StudyHeader :study="study" :plan="plan" />
    <div ref="body" class="stack body" tabindex="-1">
      <p v-if="study.failure" class="row failure" role="alert">
        <CircleAlert :size="15" aria-hidden="true" />
        The study could not go on. {{ study.failure }}
      </p>
      <WarningList :warnings="warnings" />
      <div class="card views" :class="plan.kind">
        <StudyPictures v-if="plan.kind !== 'accuracy'" :plan="plan" />
        <StudyCharts v-if="study.done > 0" :charts="report.charts" :marker="marker" />
        <EmptyState
          v-else
          :icon="ChartSpline"
          :title="study.running ? 'Drawing the first fields…' : 'No field is finished'"
          :text="
            study.running
              ? 'The charts fill in as fields are measured. You can go on working meanwhile.'
              : 'Resume the study, or edit a copy of it.'
          "
        />
      </div>
      <FigureTable
        v-if="slopes.length > 0"
        class="card"
        label="Slopes"
        :columns="SLOPE_COLUMNS"
        :rows="slopes"
      />
      <FigureTable
        v-if="study.done > 0"
        class="card"
        label="Figures"
        :columns="report.columns"
        :rows="report.rows"
      />
      <div class="card about">
        <section class="stack">
          <h3 class="caption">Reading the results</h3>
          <p class="help">
            ± gives one Monte Carlo standard error, and a bar on a chart is a 95% interval.
          </p>
          <p v-for="note in report.notes" :key="note" class="help">{{ note }}</p>
        </section>
        <section class="stack">
          <h3 class="caption">Settings</h3>
          <FactList :facts="facts" />
        </section>
      </div>
    </div>
  </section>
</template>

<style scoped>
.results {
  display: flex;
  flex-direction: column;
}
.body {
  position: relative;
  padding: 12px;
  overflow: hidden auto;
  outline: none;
}
.body > * {
  flex: none;
}
.card {
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--panel);
}
.views,
.about {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 14px 24px;
  padding: 12px 14px;
}
.about,
.spots {
  grid-template-columns: repeat(2, minmax(0, 1fr));
}
.spots {
  --picture: 40%;
  grid-template-columns: minmax(0, 4fr) minmax(0, 5fr);
}
.failure {
  padding: 8px 10px;
  border-radius: 6px;
  background: var(--danger-tint);
  overflow-wrap: anywhere;
}
.failure svg {
  color: var(--danger);
}
</style>
