<script setup lang="ts">
import { computed } from 'vue';
import { palette } from '../theme.ts';
import ChartArea from './chart-area.vue';
import LegendKey from './legend-key.vue';
import { NOISE_COLOUR, spectrumOption, type SpectrumPoints } from './spectrum-option.ts';

const {
  points,
  unit,
  height = undefined,
} = defineProps<{ points: SpectrumPoints; unit: string; height?: number }>();

const option = computed(() => spectrumOption(points, unit, palette.value));
</script>

<template>
  <ChartArea
    :option="option"
    :height="height"
    name="Spectrum"
    label="Chart of the power spectrum, with its fit"
  >
    <template #legend>
      <LegendKey :colour="palette.muted" mark="dot">Measured</LegendKey>
      <LegendKey :colour="palette.accent" mark="line">Fit</LegendKey>
      <LegendKey v-if="points.some(({ noise }) => noise)" :colour="NOISE_COLOUR" mark="dashes"
        >Its noise part</LegendKey
      >
    </template>
  </ChartArea>
</template>
