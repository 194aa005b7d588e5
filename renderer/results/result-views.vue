<script setup lang="ts">
import { NSkeleton } from 'naive-ui';
import { computed, ref } from 'vue';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { axesOf, unitOf } from '#shared/estimation/extent.ts';
import type { Survey } from '#shared/estimation/survey-schema.ts';
import type { Settings } from '#shared/parameters.ts';
import { lagStops } from '../charts/lag-range.ts';
import LogLogChart from '../charts/log-log-chart.vue';
import RangeHandles from '../charts/range-handles.vue';
import SlopeChart from '../charts/slope-chart.vue';
import ViewTabs from '../controls/view-tabs.vue';
import FitChart from './fit-chart.vue';
import RangeSuggestion from './range-suggestion.vue';
import RoseControls from './rose-controls.vue';

const { estimate, survey, settings } = defineProps<{
  estimate: Estimate;
  survey: Survey | null;
  surveyOutdated: boolean;
  settings: Settings;
}>();
const emit = defineEmits<{ change: [changes: Settings]; dragging: [active: boolean] }>();

const hasLags = computed(() => !estimate.spectrum && estimate.directions.length > 0);
const views = computed(() => [
  estimate.spectrum ? 'Spectrum' : 'Log-log',
  'Local slope',
  ...(estimate.method === 'variations' && axesOf(estimate) === 2 ? ['Directions'] : []),
]);
const chosen = ref('');
const view = computed({
  get: () => (views.value.includes(chosen.value) ? chosen.value : views.value[0]),
  set: (next) => (chosen.value = next),
});

const lags = computed(() =>
  Array.isArray(settings.lags)
    ? settings.lags
    : lagStops(estimate.directions).map(({ lag }) => lag),
);
const handles = computed(() => {
  const stops = lagStops(survey?.curves.length ? survey.curves : estimate.directions);
  if (!hasLags.value || stops.length < 2) return null;
  return {
    stops,
    lags: lags.value,
    unit: unitOf(estimate),
    onChange: (next: number[]) => emit('change', { lags: next }),
    onDragging: (active: boolean) => emit('dragging', active),
  };
});
</script>

<template>
  <div class="stack views">
    <ViewTabs v-model="view" label="Chart" :views="views" />
    <RoseControls
      v-if="view === 'Directions'"
      :estimate="estimate"
      :settings="settings"
      @change="emit('change', $event)"
    />
    <template v-else-if="view === 'Local slope'">
      <SlopeChart
        v-if="survey"
        v-slot="{ axis }"
        :class="{ outdated: surveyOutdated }"
        :estimate="estimate"
        :survey="survey"
      >
        <RangeHandles v-if="handles" :axis="axis" v-bind="handles" />
      </SlopeChart>
      <NSkeleton v-else :animated="false" :sharp="false" height="226px" />
    </template>
    <LogLogChart
      v-else-if="hasLags"
      v-slot="{ axis }"
      :estimate="estimate"
      :curves="survey?.curves"
      :curves-outdated="surveyOutdated"
    >
      <RangeHandles v-if="handles" :axis="axis" v-bind="handles" />
    </LogLogChart>
    <FitChart v-else :estimate="estimate" />
    <div v-if="hasLags && view !== 'Directions'">
      <p class="help">
        {{ view === 'Log-log' ? 'H is half the slope.' : 'It should be level.' }}
        Drag the handles to choose the scales.
      </p>
      <RangeSuggestion
        v-if="survey && !surveyOutdated && estimate.confident !== false"
        :suggestion="survey.suggestion"
        :lags="lags"
        :unit="unitOf(estimate)"
        @accept="emit('change', { lags: $event })"
      />
      <div v-else class="held" />
    </div>
  </div>
</template>

<style scoped>
.views {
  gap: 6px;
}
.outdated {
  opacity: 0.4;
}
/* The suggestion comes later than H, and must not push the warnings about. */
.held {
  height: 22px;
}
</style>
