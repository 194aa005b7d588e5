<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import type { Warning } from '#shared/estimation/estimate.ts';

const { warnings } = defineProps<{ warnings: Warning[] }>();

/** Beside the warning of a bend, that of the tiles only repeats what stands under the answer. */
const listed = computed(() =>
  warnings.some(({ code }) => code === 'not-straight')
    ? warnings.filter(({ code }) => code !== 'tile-interval')
    : warnings,
);
</script>

<template>
  <ul v-if="listed.length > 0" class="stack" aria-label="Warnings">
    <li v-for="{ message } in listed" :key="message">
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
