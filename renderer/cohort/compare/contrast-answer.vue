<script setup lang="ts">
import { computed } from 'vue';
import { QUANTITY_NAMES } from '#shared/cohort/compare-values.ts';
import type { Quantity } from '#shared/cohort/comparison.ts';
import { decimalsFor, fixed, intervalText } from '#shared/text/numbers.ts';
import FactList from '../../controls/fact-list.vue';
import { testFacts, type Contrast } from './comparison-text.ts';

const { contrast } = defineProps<{ contrast: Contrast; quantity: Quantity }>();

/** Differences between groups are small, so three decimals are the fewest. */
const decimals = computed(() => Math.max(3, decimalsFor(contrast.difference, contrast.interval)));
const signed = computed(() =>
  fixed(contrast.difference, decimals.value).replace(/^(?=[\d.]*[1-9])/, '+'),
);
</script>

<template>
  <p role="status" data-testid="answer">
    <span class="help">{{
      `Mean ${QUANTITY_NAMES[quantity]} of “${contrast.pair[1]}” less “${contrast.pair[0]}” `
    }}</span>
    <strong class="numeric">{{ `${signed} ` }}</strong>
    <span>(95% interval {{ intervalText(contrast.interval, decimals) }})</span>
  </p>
  <FactList :facts="testFacts(contrast)" />
  <p v-if="contrast.roc.area < 0.5" class="help">
    The area is below 0.5 because “{{ contrast.pair[1] }}” tends to be lower. The other way round it
    is {{ fixed(1 - contrast.roc.area, 2) }}.
  </p>
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
}
strong {
  display: block;
  font-size: 30px;
  font-weight: 600;
  letter-spacing: -0.02em;
  line-height: 1.25;
}
</style>
