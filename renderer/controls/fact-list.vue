<script setup lang="ts">
import type { Fact } from '../text/facts.ts';

defineProps<{ facts: Fact[] }>();
</script>

<template>
  <dl class="numeric">
    <template v-for="[label, value] in facts" :key="label">
      <dt class="muted">{{ label }}</dt>
      <dd>{{ value }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: minmax(96px, auto) minmax(45%, 1fr);
  gap: 4px 12px;
  font-size: 12px;
  overflow-wrap: anywhere;
}
</style>
