<script setup lang="ts">
import { NSkeleton } from 'naive-ui';
import { computed } from 'vue';
import type { Image, Region } from '#shared/contract/records.ts';
import ActionButton from '../controls/action-button.vue';
import AnswerLine from '../results/answer-line.vue';
import EstimateDetails from '../results/estimate-details.vue';
import ResultViews from '../results/result-views.vue';
import WarningList from '../results/warning-list.vue';
import { useRegions } from '../stores/regions.ts';
import { useMeasurement } from './measurement-store.ts';

defineProps<{ region: Region; image: Image }>();

const measurement = useMeasurement();
const regions = useRegions();

/** With no answer, the reason takes its place. */
const withheld = computed(() => measurement.estimate?.confident === false);

/** Trying again cannot help where the region or its settings are at fault. */
const retriable = computed(
  () => !/^(region-|invalid-parameter)/.test(measurement.failure?.code ?? ''),
);
</script>

<template>
  <section class="result stack" aria-label="Result" :aria-busy="!measurement.current">
    <header class="row">
      <h2 class="one-line">{{ region.name }}</h2>
      <span v-if="image.header.format === 'simulated'" class="badge">Simulated</span>
      <span v-if="image.header.frames > 1 && !region.settings.volume" class="badge"
        >Frame {{ region.frame + 1 }}</span
      >
      <span class="grow" />
      <span v-if="!measurement.current" class="help">Measuring…</span>
    </header>
    <div class="stack" :class="{ outdated: !measurement.current }">
      <template v-if="measurement.estimate">
        <div role="status"><AnswerLine :estimate="measurement.estimate" /></div>
        <WarningList v-if="withheld" :warnings="measurement.estimate.warnings" />
        <ResultViews
          :estimate="measurement.estimate"
          :survey="measurement.survey"
          :survey-outdated="measurement.surveyOutdated"
          :settings="region.settings"
          @change="regions.edit({ settings: { ...region.settings, ...$event } })"
          @dragging="regions.dragging = $event"
        />
        <WarningList v-if="!withheld" :warnings="measurement.estimate.warnings" />
        <EstimateDetails :estimate="measurement.estimate" />
      </template>
      <div v-else-if="measurement.failure" class="failure stack" role="alert">
        <h3>
          {{
            measurement.failure.code === 'cancelled'
              ? 'The measurement was cancelled'
              : 'H could not be measured'
          }}
        </h3>
        <p v-if="measurement.failure.code !== 'cancelled'">{{ measurement.failure.message }}</p>
        <ActionButton v-if="retriable" :action="measurement.retry">Measure again</ActionButton>
      </div>
      <template v-else>
        <NSkeleton :animated="false" :sharp="false" height="34px" width="45%" />
        <NSkeleton :animated="false" :sharp="false" height="14px" width="85%" />
        <NSkeleton :animated="false" :sharp="false" height="252px" />
      </template>
    </div>
  </section>
</template>

<style scoped>
.result {
  gap: 2px;
  padding: 11px 16px 14px;
}
.outdated {
  opacity: 0.5;
  transition: opacity 0.1s 0.05s;
}
.failure {
  align-items: start;
  gap: 6px;
  margin-top: 8px;
  padding: 12px;
  border-radius: 8px;
  background: var(--danger-tint);
  overflow-wrap: anywhere;
}
.failure h3 {
  color: var(--danger);
}
</style>
