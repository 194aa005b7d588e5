<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import EmptyState from './empty-state.vue';
import { useFileDrag } from './file-drag.ts';
import { host } from '../host/connection.ts';
import type { OfferedFile } from '../host/host.ts';
import { useNotices } from '../stores/notices.ts';

const { take } = defineProps<{
  title: string;
  text: string;
  take: (files: OfferedFile[]) => Promise<void>;
}>();

const { report } = useNotices();
// Captured, so that the window does not import the file as an image.
const dragging = useFileDrag((transfer) => host.dropped(transfer).then(take).catch(report), {
  capture: true,
});
</script>

<template>
  <EmptyState v-if="dragging" class="overlay" :icon="FileUp" :title="title" :text="text" />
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
