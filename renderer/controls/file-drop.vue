<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { ref } from 'vue';
import EmptyState from './empty-state.vue';
import { host } from '../host/connection.ts';
import type { OfferedFile } from '../host/host.ts';
import { useNotices } from '../stores/notices.ts';

const { take } = defineProps<{
  title: string;
  text: string;
  take: (files: OfferedFile[]) => Promise<void>;
}>();

const { report } = useNotices();
/** A drag enters each element before it leaves the last, so the two are counted. */
const depth = ref(0);

// Captured, so that the window does not import the file as an image.
useEventListener(
  window,
  ['dragenter', 'dragover', 'dragleave', 'drop'],
  (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'dragover') event.dataTransfer.dropEffect = 'copy';
    else if (event.type === 'dragenter') depth.value++;
    else if (event.type === 'dragleave') depth.value = Math.max(0, depth.value - 1);
    else {
      depth.value = 0;
      host.dropped(event.dataTransfer).then(take).catch(report);
    }
  },
  { capture: true },
);
</script>

<template>
  <EmptyState v-if="depth > 0" class="overlay" :icon="FileUp" :title="title" :text="text" />
</template>

<style scoped>
.overlay {
  position: fixed;
  inset: 8px;
  z-index: 4000;
  border: 2px dashed var(--accent);
  border-radius: 14px;
  background: color-mix(in srgb, var(--panel) 94%, transparent);
  pointer-events: none;
}
</style>
