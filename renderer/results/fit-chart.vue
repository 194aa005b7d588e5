<script setup lang="ts">
import type { Estimate } from '#shared/estimation/estimate.ts';
import { isOfSignal } from '#shared/estimation/extent.ts';
import LogLogChart from '../charts/log-log-chart.vue';
import { fittedCurves } from '../charts/log-log-option.ts';
import SpectrumChart from '../charts/spectrum-chart.vue';

const { height = undefined } = defineProps<{ estimate: Estimate; height?: number }>();
</script>

<template>
  <SpectrumChart
    v-if="estimate.spectrum"
    :points="estimate.spectrum.points"
    :unit="
      isOfSignal(estimate) && estimate.spectrum.unit === 'px' ? 'sample' : estimate.spectrum.unit
    "
    :height="height"
  />
  <LogLogChart
    v-else-if="fittedCurves(estimate).length > 0"
    :estimate="estimate"
    :height="height"
  />
</template>
