<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import type { Image } from '#shared/contract/records.ts';
import MapCanvas from '../maps/map-canvas.vue';
import MapPanel from '../maps/map-panel.vue';
import { useMap } from '../maps/map-store.ts';
import { isPlainKey } from '../shell/keyboard.ts';
import { useNotices } from '../stores/notices.ts';
import { useRegions } from '../stores/regions.ts';
import FrameStepper from './frame-stepper.vue';
import { beginGesture, cursorAt } from './gestures.ts';
import MaskCanvas from './mask-canvas.vue';
import { pressOnPicture } from './picture-keys.ts';
import PictureLegend from './picture-legend.vue';
import PictureStage from './picture-stage.vue';
import RegionOverlay from './region-overlay.vue';
import { TOOL_NAMES, TOOLS } from './tool-list.ts';
import { useTools, type Tool } from './tools-store.ts';
import ViewerStatus from './viewer-status.vue';
import ViewerToolbar from './viewer-toolbar.vue';

defineProps<{ image: Image }>();

const tools = useTools();
const regions = useRegions();
const localH = useMap();
const { report } = useNotices();
const stage = useTemplateRef('stage');
const controls = { begin: beginGesture, cursorAt, press: pressOnPicture };
const hasMask = computed(() => regions.regions.some(({ shape }) => shape.kind === 'mask'));

/** The focus follows, so that Enter and the arrow keys go to the tool. */
function take(tool: Tool): void {
  tools.take(tool);
  stage.value?.focus();
}

const keys: Partial<Record<string, (event: KeyboardEvent) => unknown>> = {
  ...Object.fromEntries(TOOL_NAMES.map((name) => [TOOLS[name].key, () => take(name)])),
  A: ({ repeat }) => repeat || regions.createWhole().catch(report),
  M: ({ repeat }) => repeat || regions.importMask().catch(report),
  L: ({ repeat }) => repeat || localH.toggle(),
  PAGEUP: () => regions.showFrame(regions.frame - 1),
  PAGEDOWN: () => regions.showFrame(regions.frame + 1),
};

useEventListener('keydown', (event) => {
  const action = isPlainKey(event) && keys[event.key.toUpperCase()];
  if (!action) return;
  event.preventDefault();
  action(event);
});
</script>

<template>
  <section class="viewer grow" aria-label="Viewer">
    <ViewerToolbar @take="take" />
    <PictureStage ref="stage" :controls="controls">
      <MapCanvas
        v-if="localH.map && localH.choices"
        :frame="localH.map.frame"
        :levels="localH.levels"
        :colour-map="localH.choices.colourMap"
        :style="{ opacity: localH.choices.opacity }"
      />
      <MaskCanvas v-if="hasMask" :regions="regions.regions" :selected-id="regions.selectedId" />
      <RegionOverlay
        :regions="regions.regions"
        :selected-id="regions.selectedId"
        :editable="tools.tool === 'select' ? tools.editable : null"
        :corner="tools.corner"
        :draft-box="tools.draftBox"
        :draft-corners="tools.draftCorners"
        :trailing="tools.tool === 'polygon'"
      />
    </PictureStage>
    <PictureLegend />
    <MapPanel v-if="localH.choices?.shown" :choices="localH.choices" />
    <FrameStepper v-if="image.header.frames > 1" :frames="image.header.frames" />
    <ViewerStatus />
  </section>
</template>

<style scoped>
.viewer {
  /* Dark in both themes, so that the surround does not change how the picture looks. */
  --backdrop: #0f1216;
  display: flex;
  flex-direction: column;
}
</style>
