<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import type { CohortRow } from '#shared/contract/cohorts.ts';
import WarningList from '../results/warning-list.vue';

defineProps<{ row: CohortRow }>();
</script>

<template>
  <p v-if="row.failure" class="failure">
    <CircleAlert :size="15" aria-hidden="true" />{{ row.failure.message }}
  </p>
  <WarningList :warnings="row.warnings" />
</template>

<style scoped>
.failure {
  display: flex;
  gap: 8px;
  padding: 8px 10px;
  border-radius: 6px;
  background: var(--danger-tint);
  font-size: 12px;
  overflow-wrap: anywhere;
}
svg {
  margin-top: 1px;
  color: var(--danger);
}
</style>
