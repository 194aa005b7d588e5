<script setup lang="ts">
import { computed } from 'vue';
import type { GroupSummary } from '#shared/cohort/comparison.ts';
import { fixed, intervalText } from '#shared/text/numbers.ts';
import PanelSection from '../../controls/panel-section.vue';
import { pText } from './comparison-text.ts';

const { groups } = defineProps<{ groups: GroupSummary[] }>();

const paired = computed(() =>
  groups.flatMap(({ name, anisotropy }) => (anisotropy ? [{ name, ...anisotropy }] : [])),
);
</script>

<template>
  <PanelSection title="Groups">
    <table class="numeric" aria-label="Groups">
      <thead class="muted">
        <tr>
          <th>Group</th>
          <th>n</th>
          <th>Mean</th>
          <th>95% interval</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ name, count, mean, interval } in groups" :key="name">
          <th scope="row">{{ name }}</th>
          <td>{{ count }}</td>
          <td>{{ fixed(mean, 3) }}</td>
          <td class="muted">{{ interval ? intervalText(interval, 3) : '' }}</td>
        </tr>
      </tbody>
    </table>
  </PanelSection>
  <PanelSection v-if="paired.length > 0" title="Vertical less horizontal H">
    <table class="numeric" aria-label="Vertical less horizontal H">
      <thead class="unseen">
        <tr>
          <th>Group</th>
          <th>Mean</th>
          <th>95% interval</th>
          <th>Paired test</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ name, mean, interval, pValue } in paired" :key="name">
          <th scope="row">{{ name }}</th>
          <td>{{ fixed(mean, 3) }}</td>
          <td class="muted">{{ intervalText(interval, 3) }}</td>
          <td>{{ pText(pValue) }}</td>
        </tr>
      </tbody>
    </table>
  </PanelSection>
</template>

<style scoped>
table {
  font-size: 12px;
}
th,
td {
  padding: 2px 8px 2px 0;
  white-space: nowrap;
}
td:last-child {
  padding-right: 0;
}
tbody th {
  min-width: 56px;
  white-space: normal;
  overflow-wrap: anywhere;
}
</style>
