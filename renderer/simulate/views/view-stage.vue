<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core';
import { useTemplateRef } from 'vue';
import type { Size } from '#shared/raster/frame.ts';
import { ARROWS } from '../../viewer/arrows.ts';
import type { Point } from '../../viewer/view.ts';
import { wheelZoom } from '../../viewer/wheel.ts';

defineProps<{ label: string }>();
const emit = defineEmits<{
  resize: [size: Size];
  point: [at: Point | null];
  drag: [by: Point];
  pick: [at: Point];
  zoom: [factor: number, about: Point];
  arrow: [by: Point];
}>();

/** A press that strays less than this many screen pixels is a click. */
const CLICK_SLACK = 3;
const SHIFT_FACTOR = 10;

const stage = useTemplateRef('stage');
let press: { last: Point; moved: boolean } | null = null;

useResizeObserver(stage, ([{ contentRect }]) =>
  emit('resize', {
    width: Math.max(1, contentRect.width),
    height: Math.max(1, contentRect.height),
  }),
);

function pointOf({ clientX, clientY }: MouseEvent): Point {
  const corner = stage.value?.getBoundingClientRect() ?? { left: 0, top: 0 };
  return [clientX - corner.left, clientY - corner.top];
}

function down(event: PointerEvent): void {
  if (event.button === 2) return;
  stage.value?.setPointerCapture(event.pointerId);
  press = { last: pointOf(event), moved: false };
}

function move(event: PointerEvent): void {
  const at = pointOf(event);
  emit('point', at);
  if (!press) return;
  const by: Point = [at[0] - press.last[0], at[1] - press.last[1]];
  if (!press.moved && Math.hypot(...by) < CLICK_SLACK) return;
  press = { last: at, moved: true };
  emit('drag', by);
}

function up(): void {
  if (press && !press.moved) emit('pick', press.last);
  press = null;
}

function key(event: KeyboardEvent): void {
  const arrow = ARROWS[event.key];
  if (!arrow || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  const factor = event.shiftKey ? SHIFT_FACTOR : 1;
  emit('arrow', [factor * arrow[0], factor * arrow[1]]);
}
</script>

<!-- A surface that turns the pointer, the wheel and the arrow keys into a view's gestures. -->
<template>
  <div
    ref="stage"
    class="stage"
    role="application"
    :aria-label="label"
    aria-describedby="view-hint"
    tabindex="0"
    @pointerdown="down"
    @pointermove="move"
    @pointerup="up"
    @lostpointercapture="press = null"
    @pointerleave="emit('point', null)"
    @wheel.prevent="emit('zoom', wheelZoom($event), pointOf($event))"
    @keydown="key"
  >
    <slot />
  </div>
</template>

<style scoped>
.stage {
  position: relative;
  flex: 1;
  min-height: 0;
  outline: none;
  touch-action: none;
  user-select: none;
}
.stage:focus-visible::after {
  position: absolute;
  inset: 0;
  border: 1px solid #8fdcec;
  content: '';
}
.stage > :slotted(*) {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  pointer-events: none;
}
</style>
