<script setup lang="ts">
import { computed } from 'vue';
import type { CurvedEstimate } from '#shared/estimation/curved/schema.ts';
import ChartArea from '../charts/chart-area.vue';
import { palette } from '../theme.ts';
import { profileOption, variationOption } from './chart-options.ts';

const { estimate } = defineProps<{ estimate: CurvedEstimate; height: number }>();

const option = computed(() =>
  (estimate.likelihood ? profileOption : variationOption)(estimate, palette.value),
);
</script>

<template>
  <ChartArea
    v-if="estimate.confident !== false"
    :option="option"
    :height="height"
    :name="estimate.likelihood ? 'Likelihood' : 'Log-log'"
    :label="
      estimate.likelihood
        ? 'Chart of the log-likelihood against H'
        : 'Log-log chart of variation against scale'
    "
  >
    <template v-if="estimate.likelihood" #legend
      ><span>The dashes span the 95% interval</span></template
    >
  </ChartArea>
</template>
