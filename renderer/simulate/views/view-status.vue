<script setup lang="ts">
const { readout = '' } = defineProps<{ hint: string; readout?: string }>();
</script>

<template>
  <div class="status row help numeric">
    <span id="view-hint" class="grow one-line" :class="{ unseen: readout }">{{ hint }}</span>
    <span v-if="readout" class="readout grow one-line" data-testid="readout">{{ readout }}</span>
    <slot />
  </div>
</template>

<style scoped>
.status {
  flex: none;
  gap: 16px;
  height: 28px;
  padding: 0 12px;
  background: var(--panel);
  white-space: nowrap;
}
.readout {
  color: var(--text);
}
</style>
