<script setup lang="ts">
import { refAutoReset, useDevicePixelRatio } from '@vueuse/core';
import { computed, onUnmounted, shallowRef, useTemplateRef, watch } from 'vue';
import type { Size } from '#shared/raster/frame.ts';
import ColourBar from '../../viewer/colour-bar.vue';
import { colourTable, type ColourMapName } from '../../viewer/colour-maps.ts';
import { MOVING_PIXELS, REST_MS } from '../../viewer/resolution.ts';
import { clamp, type Point } from '../../viewer/view.ts';
import type { FieldData } from '../field-data.ts';
import { reliefBox } from './relief-box.ts';
import { meshOf } from './relief-mesh.ts';
import { paintRelief, projection, type Camera } from './relief-painting.ts';
import ViewStage from './view-stage.vue';
import ViewStatus from './view-status.vue';
import { onZoom } from './zoom-requests.ts';

const { field, colourMap } = defineProps<{ field: FieldData; colourMap: ColourMapName }>();

const AT_FIRST: Camera = { turn: 30, tilt: 35, zoom: 1 };
const DEGREES_A_PIXEL = 0.4;
const DEGREES_A_KEY = 5;

const canvas = useTemplateRef('canvas');
const { pixelRatio } = useDevicePixelRatio();
const screen = shallowRef<Size>({ width: 1, height: 1 });
const camera = shallowRef(AT_FIRST);
const moving = refAutoReset(false, REST_MS);
const mesh = computed(() => meshOf(field));
const table = computed(() => colourTable(colourMap, false));
const box = computed(() =>
  reliefBox(mesh.value.half, [field.min, field.max], projection(camera.value, screen.value)),
);

function rotate([dx, dy]: Point, degrees: number): void {
  const { turn, tilt, zoom } = camera.value;
  camera.value = { turn: turn - dx * degrees, tilt: clamp(tilt + dy * degrees, 5, 90), zoom };
}

function zoom(factor: number): void {
  camera.value = { ...camera.value, zoom: clamp(camera.value.zoom * factor, 0.5, 6) };
}
onZoom(zoom, () => (camera.value = AT_FIRST));

/** Coarse while it moves. At rest it has two pixels or more to the screen's, which smooths edges. */
function paint(): void {
  const context = canvas.value?.getContext('2d');
  if (!context) return;
  const { width, height } = screen.value;
  const ratio = moving.value
    ? Math.min(1, Math.sqrt(MOVING_PIXELS / (width * height)))
    : Math.max(2, pixelRatio.value);
  const pixels = new ImageData(Math.ceil(width * ratio), Math.ceil(height * ratio));
  paintRelief(mesh.value, camera.value, table.value, pixels);
  Object.assign(context.canvas, { width: pixels.width, height: pixels.height });
  context.putImageData(pixels, 0, 0);
}

let request = 0;
watch([mesh, camera, screen], () => (moving.value = true));
watch([mesh, camera, screen, table, moving], () => {
  cancelAnimationFrame(request);
  request = requestAnimationFrame(paint);
});
onUnmounted(() => cancelAnimationFrame(request));
</script>

<template>
  <ViewStage
    class="relief"
    label="Relief"
    @resize="screen = $event"
    @drag="rotate($event, DEGREES_A_PIXEL)"
    @arrow="rotate($event, DEGREES_A_KEY)"
    @zoom="zoom"
  >
    <svg aria-hidden="true"><path :d="box.outline" /></svg>
    <canvas ref="canvas" aria-hidden="true" />
    <svg class="numeric" aria-hidden="true">
      <text v-for="({ x, y, text }, n) in box.labels" :key="n" :x="x" :y="y">{{ text }}</text>
    </svg>
  </ViewStage>
  <ViewStatus hint="Drag, or press the arrow keys, to turn the relief.">
    <ColourBar :levels="field.levels" :colour-map="colourMap" />
  </ViewStatus>
</template>

<style scoped>
.relief {
  cursor: grab;
}
path {
  fill: #ffffff08;
  stroke: #5a6573;
}
text {
  fill: var(--ink);
  stroke: var(--backdrop);
  stroke-width: 3;
  paint-order: stroke;
  font-size: 11px;
  text-anchor: middle;
  dominant-baseline: central;
}
</style>
