<script setup lang="ts">
import { X } from '@lucide/vue';
import { NModal } from 'naive-ui';
import IconButton from './icon-button.vue';

defineProps<{ title: string; width: number }>();
const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <NModal show transform-origin="center" @update:show="emit('close')">
    <div
      class="dialog"
      role="dialog"
      aria-modal="true"
      :aria-label="title"
      :style="{ width: `${width}px` }"
    >
      <div class="row title">
        <h2 class="grow">{{ title }}</h2>
        <IconButton :icon="X" label="Close" @click="emit('close')" />
      </div>
      <div class="stack body" tabindex="-1"><slot /></div>
    </div>
  </NModal>
</template>

<style scoped>
.dialog {
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 48px);
  max-height: calc(100vh - 48px);
  border: 1px solid var(--line);
  border-radius: 12px;
  background: var(--panel);
}
.title {
  padding: 14px 16px 8px 22px;
  font-size: 15px;
}
.body {
  padding: 4px 22px 22px;
  overflow: auto;
}
</style>
