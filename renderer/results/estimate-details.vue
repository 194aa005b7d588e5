<script setup lang="ts">
import { computed } from 'vue';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { decimalsFor, fixed, intervalText } from '#shared/text/numbers.ts';
import DirectionMark from '../charts/direction-mark.vue';
import FactList from '../controls/fact-list.vue';
import { estimateFacts, partialHursts } from './estimate-facts.ts';

const { estimate } = defineProps<{ estimate: Estimate }>();
const decimals = computed(() => decimalsFor(estimate.hurst, estimate.interval));
const parts = computed(() => partialHursts(estimate));
</script>

<template>
  <table v-if="parts.length > 0" class="numeric" aria-label="H by direction">
    <thead class="muted">
      <tr>
        <th scope="col">Direction</th>
        <th scope="col">H</th>
        <th scope="col">95% interval</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ name, angle, hurst, interval } in parts" :key="name">
        <th scope="row">
          <DirectionMark v-if="angle !== undefined" :angle="angle" /> {{ name }}
          <span v-if="angle !== undefined" class="muted">{{ angle }}°</span>
        </th>
        <td>{{ fixed(hurst, decimals) }}</td>
        <td class="muted">{{ intervalText(interval, decimals) }}</td>
      </tr>
    </tbody>
  </table>
  <FactList :facts="estimateFacts(estimate)" />
</template>

<style scoped>
table {
  font-size: 12px;
}
th,
td {
  padding: 2px 0;
  font-weight: 400;
}
tr > :not(:first-child) {
  text-align: right;
}
thead th {
  border-bottom: 1px solid var(--line);
}
svg {
  margin-right: 4px;
}
</style>
