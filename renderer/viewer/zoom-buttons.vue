<script setup lang="ts">
import { Maximize, ZoomIn, ZoomOut } from '@lucide/vue';
import IconButton from '../controls/icon-button.vue';
import { useViewport, ZOOM_STEP } from './viewport-store.ts';

const viewport = useViewport();
</script>

<template>
  <IconButton :icon="ZoomOut" label="Zoom out" shortcut="-" @click="viewport.zoom(1 / ZOOM_STEP)" />
  <button
    class="plain-button zoom numeric"
    title="Show at 100%"
    @click="viewport.zoom(1 / viewport.view.zoomX)"
  >
    {{ Math.round(100 * viewport.view.zoomX) }}%
  </button>
  <IconButton :icon="ZoomIn" label="Zoom in" shortcut="+" @click="viewport.zoom(ZOOM_STEP)" />
  <IconButton :icon="Maximize" label="Fit to the window" shortcut="0" @click="viewport.fit" />
</template>

<style scoped>
.zoom {
  min-width: 46px;
  height: 28px;
  border-radius: 6px;
  color: var(--muted);
  font-size: 12px;
  text-align: center;
}
</style>
