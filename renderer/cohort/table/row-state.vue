<script setup lang="ts">
import { CircleAlert, TriangleAlert } from '@lucide/vue';
import type { CohortRow } from '#shared/contract/cohorts.ts';

defineProps<{
  row: CohortRow;
  /** It has not been held against the other rows yet, and may still get a warning. */
  unchecked?: boolean;
}>();
</script>

<template>
  <div class="row state">
    <span v-if="row.excluded" class="badge excluded">Excluded</span>
    <span v-if="row.adjusted" class="badge">Adjusted</span>
    <template v-if="row.failure">
      <CircleAlert class="failed" :size="14" role="img" aria-label="Failed" />
      <span class="one-line">{{ row.failure.message }}</span>
    </template>
    <template v-else-if="row.warnings.length > 0">
      <TriangleAlert class="warned" :size="14" role="img" aria-label="Warning" />
      <span class="one-line muted">{{ row.warnings[0].message }}</span>
    </template>
    <span v-else-if="unchecked" class="muted">…</span>
    <span v-else-if="!row.excluded" class="muted">{{
      row.status === 'waiting' ? 'Waiting' : 'Measured'
    }}</span>
  </div>
</template>

<style scoped>
.state {
  gap: 5px;
  font-size: 12px;
}
.excluded {
  background: var(--hover);
  color: var(--text);
}
.failed {
  color: var(--danger);
}
.warned {
  color: var(--warning);
}
</style>
