<script setup lang="ts">
import { computed } from 'vue';
import { logAxis } from '#shared/charts/log-axis.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { unitOf } from '#shared/estimation/extent.ts';
import type { Survey } from '#shared/estimation/survey-schema.ts';
import { palette } from '../theme.ts';
import ChartArea from './chart-area.vue';
import LegendKey from './legend-key.vue';
import { slopeOption } from './slope-option.ts';

const { estimate, survey } = defineProps<{ estimate: Estimate; survey: Survey }>();

const plot = computed(() => {
  const points = [...survey.curves, ...estimate.directions].flatMap((curve) => curve.points);
  const drawn = estimate.confident !== false && !estimate.spectrum;
  return {
    slopes: survey.slopes,
    fit: drawn ? { ...estimate.scales, hurst: estimate.hurst } : null,
    unit: unitOf(estimate),
    x: logAxis(points.map(({ scale }) => scale)),
  };
});
const option = computed(() => slopeOption(plot.value, palette.value));
</script>

<template>
  <ChartArea :option="option" name="Local slope" label="Chart of the local slope against scale">
    <template #legend>
      <LegendKey :colour="palette.text" mark="dot">
        {{ estimate.spectrum ? 'Plain variations' : 'Between two lags' }}, 95% interval
      </LegendKey>
      <LegendKey v-if="plot.fit" :colour="palette.accent" mark="line">Fitted H</LegendKey>
    </template>
    <slot :axis="plot.x" />
  </ChartArea>
</template>
