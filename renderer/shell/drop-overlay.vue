<script setup lang="ts">
import { ImagePlus } from '@lucide/vue';
import EmptyState from '../controls/empty-state.vue';
import { useFileDrag } from '../controls/file-drag.ts';
import { useImports } from '../stores/imports.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useNotices } from '../stores/notices.ts';

const imports = useImports();
const navigation = useNavigation();
const { report } = useNotices();

const dragging = useFileDrag((transfer) => imports.drop(transfer).catch(report));
</script>

<template>
  <EmptyState
    v-if="dragging"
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
