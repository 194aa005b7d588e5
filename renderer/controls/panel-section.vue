<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';

defineProps<{ title: string; closed?: boolean }>();
</script>

<template>
  <details :open="!closed">
    <summary class="row">
      <h3 class="caption grow">{{ title }}</h3>
      <ChevronRight class="muted" :size="14" aria-hidden="true" />
    </summary>
    <div class="stack body"><slot /></div>
  </details>
</template>

<style scoped>
details {
  border-top: 1px solid var(--line);
}
summary {
  padding: 10px 16px;
  cursor: pointer;
  user-select: none;
}
details[open] > summary svg {
  rotate: 90deg;
}
.body {
  padding: 0 16px 14px;
}
</style>
