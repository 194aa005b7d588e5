<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; title: string; text: string }>();
</script>

<template>
  <div class="empty">
    <span class="disc"><component :is="icon" :size="22" aria-hidden="true" /></span>
    <h2>{{ title }}</h2>
    <p class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="row actions"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 4px;
  padding: 32px 24px;
  text-align: center;
  overflow-wrap: anywhere;
}
.disc {
  display: grid;
  place-items: center;
  width: 48px;
  height: 48px;
  margin-bottom: 8px;
  border-radius: 50%;
  background: var(--tint);
  color: var(--accent);
}
h2 {
  font-size: 15px;
}
p {
  max-width: 420px;
}
.actions {
  flex-wrap: wrap;
  justify-content: center;
  margin-top: 12px;
}
</style>
