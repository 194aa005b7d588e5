<script setup lang="ts">
import { computed } from 'vue';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { decimalsFor, fixed, intervalText, scalesText } from '#shared/text/numbers.ts';

type Answer = Pick<Estimate, 'hurst' | 'interval' | 'confident'>;

const { estimate } = defineProps<{
  estimate: Answer & { scales: { from: number; to: number; unit: string } };
  unit: string;
}>();
const decimals = computed(() => decimalsFor(estimate.hurst, estimate.interval));
</script>

<template>
  <p v-if="estimate.confident === false" data-testid="answer">
    <strong class="withheld">{{ 'No confident H ' }}</strong>
  </p>
  <p v-else data-testid="answer">
    <strong class="numeric">{{ `H = ${fixed(estimate.hurst, decimals)} ` }}</strong>
    <span>{{ `(95% interval ${intervalText(estimate.interval, decimals)}), ` }}</span>
    <span class="muted">scales {{ scalesText(estimate.scales, unit) }}</span>
  </p>
</template>

<style scoped>
strong {
  display: block;
  font-size: 30px;
  font-weight: 600;
  letter-spacing: -0.02em;
  line-height: 1.25;
}
.withheld {
  font-size: 24px;
  line-height: 37.5px;
}
span {
  display: inline-block;
  white-space: pre;
}
</style>
