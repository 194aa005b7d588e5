<script setup lang="ts">
import { computed } from 'vue';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { decimalsFor, fixed, intervalText, scalesText } from '../text/numbers.ts';

const { estimate } = defineProps<{ estimate: Estimate }>();
const decimals = computed(() => decimalsFor(estimate.hurst, estimate.interval));
</script>

<template>
  <p class="answer" data-testid="answer">
    <strong class="numeric">{{ `H = ${fixed(estimate.hurst, decimals)} ` }}</strong>
    <span>{{ `(95% interval ${intervalText(estimate.interval, decimals)}), ` }}</span>
    <span class="muted">scales {{ scalesText(estimate.scales) }}</span>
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
span {
  display: inline-block;
  white-space: pre;
}
</style>
