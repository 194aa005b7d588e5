<script setup lang="ts">
import type { Component } from 'vue';

const { shortcut = undefined, size = 17 } = defineProps<{
  icon: Component;
  label: string;
  shortcut?: string;
  size?: number;
}>();
</script>

<template>
  <button
    type="button"
    class="plain-button icon-button"
    :aria-label="label"
    :title="shortcut ? `${label} (${shortcut})` : label"
  >
    <component :is="icon" :size="size" aria-hidden="true" />
  </button>
</template>

<style scoped>
.icon-button {
  display: grid;
  flex: none;
  place-items: center;
  padding: 6px;
  border-radius: 6px;
  color: var(--muted);
}
.icon-button:hover:enabled {
  background: var(--hover);
  color: var(--text);
}
.icon-button[aria-pressed='true']:enabled {
  background: var(--tint);
  color: var(--accent);
}
.icon-button:disabled {
  opacity: 0.4;
  cursor: default;
}
</style>
