<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core';
import { NButton, NSpin } from 'naive-ui';
import { onUnmounted, ref, useTemplateRef } from 'vue';
import type { Gesture, StageControls } from './gestures.ts';
import PictureCanvas from './picture-canvas.vue';
import { usePicture } from './picture-store.ts';
import type { Point } from './view.ts';
import { useViewport } from './viewport-store.ts';
import { wheelZoom } from './wheel.ts';

const { controls } = defineProps<{ controls: StageControls }>();

/** A press that strays less than this many screen pixels is a click, and moves nothing. */
const CLICK_SLACK = 3;

const picture = usePicture();
const viewport = useViewport();
const stage = useTemplateRef('stage');
const cursor = ref('default');
let press: { gesture: Gesture; at: Point; moved: boolean } | null = null;

useResizeObserver(stage, ([{ contentRect }]) => {
  viewport.screen = { width: contentRect.width, height: contentRect.height };
});

function pointOf({ clientX, clientY }: MouseEvent): Point {
  const corner = stage.value?.getBoundingClientRect() ?? { left: 0, top: 0 };
  return [clientX - corner.left, clientY - corner.top];
}

function down(event: PointerEvent): void {
  if (press || !picture.pyramid) return;
  // First, so that a field being typed in is applied to its own region, not to the next.
  stage.value?.focus();
  stage.value?.setPointerCapture(event.pointerId);
  const at = pointOf(event);
  press = { gesture: controls.begin(at, event.button), at, moved: false };
}

function move(event: PointerEvent): void {
  const at = pointOf(event);
  viewport.pointer = at;
  if (!press) {
    cursor.value = controls.cursorAt(at);
    return;
  }
  press.moved ||= Math.hypot(at[0] - press.at[0], at[1] - press.at[1]) >= CLICK_SLACK;
  if (press.moved) press.gesture.move?.(at);
}

async function release(): Promise<void> {
  const gesture = press?.gesture;
  press = null;
  await gesture?.end?.();
}

function wheel(event: WheelEvent): void {
  viewport.zoom(wheelZoom(event), pointOf(event));
}

onUnmounted(release);
defineExpose({ focus: () => stage.value?.focus() });
</script>

<template>
  <div class="frame">
    <div
      ref="stage"
      class="stage"
      role="application"
      aria-label="Picture"
      aria-describedby="tool-hint"
      :aria-busy="!picture.current"
      tabindex="0"
      :style="{ cursor }"
      @pointerdown="down"
      @pointermove="move"
      @pointerup="release"
      @lostpointercapture="release"
      @pointerleave="viewport.pointer = null"
      @wheel.prevent="wheel"
      @contextmenu.prevent
      @keydown="controls.press"
    >
      <PictureCanvas
        :pyramid="picture.pyramid"
        :levels="picture.levels"
        :colour-map="picture.colourMap"
        :inverted="picture.inverted"
        :view="viewport.view"
        :screen="viewport.screen"
      />
      <slot v-if="picture.pyramid" />
    </div>
    <div v-if="picture.failure" class="cover" role="alert">
      <p>The picture could not be shown. {{ picture.failure.message }}</p>
      <NButton type="primary" size="small" @click="picture.retry">Try again</NButton>
    </div>
    <div v-else-if="!picture.pyramid" class="cover after-a-moment" role="status">
      <NSpin size="small" />
      Loading the picture…
    </div>
  </div>
</template>

<style scoped>
.frame {
  --region: #8fdcec;
  --selected-region: #ffd43b;
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
  background: var(--backdrop);
}
.stage,
.stage > :deep(*),
.cover {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
.stage {
  touch-action: none;
  user-select: none;
  outline: none;
}
.stage:focus-visible::after {
  position: absolute;
  inset: 0;
  border: 1px solid var(--region);
  content: '';
}
.stage > :deep(*) {
  pointer-events: none;
}
.cover {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 12px;
  padding: 32px;
  color: #c3cad4;
  text-align: center;
}
</style>
