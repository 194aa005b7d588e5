<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import type { Warning } from '#shared/estimation/estimate.ts';

defineProps<{ warnings: Warning[] }>();
</script>

<template>
  <ul v-if="warnings.length > 0" class="stack" aria-label="Warnings">
    <li v-for="{ message } in warnings" :key="message">
      <TriangleAlert :size="15" aria-hidden="true" />
      {{ message }}
    </li>
  </ul>
</template>

<style scoped>
ul {
  gap: 6px;
}
li {
  display: flex;
  gap: 8px;
  padding: 8px 10px;
  border-radius: 6px;
  background: var(--warning-tint);
  font-size: 12px;
}
svg {
  margin-top: 1px;
  color: var(--warning);
}
</style>
