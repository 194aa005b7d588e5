<script setup lang="ts">
import { ImagePlus } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { ref } from 'vue';
import EmptyState from '../controls/empty-state.vue';
import { useImports } from '../stores/imports.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useNotices } from '../stores/notices.ts';

const imports = useImports();
const navigation = useNavigation();
const { report } = useNotices();

/** A drag enters each element before it leaves the last, so the two are counted. */
const depth = ref(0);

function onFiles(
  type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
  handle: (transfer: DataTransfer) => void,
): void {
  useEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    handle(event.dataTransfer);
  });
}

onFiles('dragenter', () => depth.value++);
onFiles('dragleave', () => (depth.value = Math.max(0, depth.value - 1)));
onFiles('dragover', (transfer) => (transfer.dropEffect = 'copy'));
onFiles('drop', (transfer) => {
  depth.value = 0;
  imports.drop(transfer).catch(report);
});
</script>

<template>
  <EmptyState
    v-if="depth > 0"
    class="overlay"
    :icon="ImagePlus"
    :title="navigation.screen === 'cohort' ? 'Drop to add to the cohort' : 'Drop to import'"
    :text="`The files go into ${imports.destination ? `“${imports.destination.name}”` : 'a new project'}.`"
  />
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
