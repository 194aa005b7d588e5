<script setup lang="ts">
import { refAutoReset, useDevicePixelRatio } from '@vueuse/core';
import { computed, onUnmounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { Geometry } from '#shared/contract/fields.ts';
import type { Size } from '#shared/raster/frame.ts';
import { significant } from '#shared/text/numbers.ts';
import ColourBar from '../../viewer/colour-bar.vue';
import { colourTable, type ColourMapName } from '../../viewer/colour-maps.ts';
import { REST_MS } from '../../viewer/resolution.ts';
import type { Point } from '../../viewer/view.ts';
import type { FieldData } from '../field-data.ts';
import ViewStage from '../views/view-stage.vue';
import ViewStatus from '../views/view-status.vue';
import { onZoom } from '../views/zoom-requests.ts';
import { pointText } from './names.ts';
import type { Picture } from './pictures.ts';
import { putSheet } from './put-sheet.ts';
import SceneOverlay from './scene-overlay.vue';
import { FIRST_CAMERA, panned, turned, zoomed } from './scene.ts';
import { Sheet } from './sheet.ts';

const { field, geometry, picture, colourMap } = defineProps<{
  field: FieldData;
  geometry: Geometry;
  picture: Picture;
  colourMap: ColourMapName;
}>();

/** In screen pixels. */
const ARROW_STEP = 24;
const POINTER_REACH = 8;
/** A pixel of a surface costs two inverse trigonometric functions. */
const MOVING_PIXELS = 200_000;

const canvas = useTemplateRef('canvas');
const { pixelRatio } = useDevicePixelRatio();
const screen = shallowRef<Size>({ width: 1, height: 1 });
const camera = shallowRef(FIRST_CAMERA);
const moving = refAutoReset(false, REST_MS);
const painted = shallowRef<{ sheet: Sheet; geometry: Geometry } | null>(null);
const pointer = shallowRef<Point | null>(null);
const picked = ref(-1);

const scene = computed(() => picture.scene(camera.value, screen.value));
const overlay = computed(() => scene.value.overlay());
const table = computed(() => colourTable(colourMap, false));
const centre = computed((): Point => [screen.value.width / 2, screen.value.height / 2]);

function move(by: Point): void {
  camera.value = (picture.turns ? turned : panned)(camera.value, by, screen.value);
}

function arrow([dx, dy]: Point): void {
  const step = picture.turns ? ARROW_STEP : -ARROW_STEP;
  move([step * dx, step * dy]);
}

function zoom(factor: number, about = centre.value): void {
  camera.value = zoomed(camera.value, factor, picture.turns ? centre.value : about, screen.value);
}
onZoom(zoom, () => (camera.value = FIRST_CAMERA));

/** The sheet is a frame behind the field, and its numbers hold only for the points that it shows. */
const pointNear = (at: Point, reach = POINTER_REACH): number =>
  painted.value?.geometry === geometry ? painted.value.sheet.pointNear(at, reach) : -1;

function pick(point: number): void {
  picked.value = point;
  pointer.value = null;
}

const count = computed(() => field.values.length);
const step = (by: number): void =>
  pick((Math.max(picked.value, by > 0 ? -1 : 0) + by + count.value) % count.value);
watch(count, () => (picked.value = -1));

const read = computed(() => {
  const under = pointer.value ? pointNear(pointer.value) : -1;
  return under < 0 ? picked.value : under;
});
const mark = computed(() => (read.value < 0 ? null : scene.value.placeOf(read.value)));
const readout = computed(() =>
  read.value < 0
    ? ''
    : `${pointText(geometry, read.value)}, value ${significant(field.values[read.value], 5)}`,
);

/** Coarse while it moves. At rest it has two pixels or more to the screen's, which smooths edges. */
function paint(): void {
  if (!canvas.value) return;
  const { width, height } = screen.value;
  const ratio = moving.value
    ? Math.min(1, Math.sqrt(MOVING_PIXELS / (width * height)))
    : Math.max(2, pixelRatio.value);
  const sheet = new Sheet(screen.value, ratio, { ...field, table: table.value });
  scene.value.paint(sheet);
  putSheet(sheet, canvas.value);
  painted.value = { sheet, geometry };
}

let request = 0;
watch([scene, () => field], () => (moving.value = true));
watch([scene, () => field, table, moving], () => {
  cancelAnimationFrame(request);
  request = requestAnimationFrame(paint);
});
onUnmounted(() => cancelAnimationFrame(request));
</script>

<template>
  <ViewStage
    :class="picture.turns ? 'turning' : 'still'"
    :label="picture.name"
    @resize="screen = $event"
    @point="pointer = $event"
    @drag="move"
    @arrow="arrow"
    @zoom="zoom"
    @pick="pick(pointNear($event))"
    @keydown.enter="pick(pointNear(centre, centre[1]))"
    @keydown.esc="pick(-1)"
    @keydown.page-down.prevent="step(1)"
    @keydown.page-up.prevent="step(-1)"
  >
    <canvas ref="canvas" aria-hidden="true" />
    <SceneOverlay :overlay="overlay" :mark="mark" />
  </ViewStage>
  <ViewStatus
    :hint="`${picture.turns ? 'Drag or use the arrows to turn' : 'Scroll to zoom, drag to pan'}. Enter reads a point.`"
    :readout="readout"
  >
    <ColourBar :levels="field.levels" :colour-map="colourMap" />
  </ViewStatus>
</template>

<style scoped>
.turning {
  cursor: grab;
}
.still {
  cursor: crosshair;
}
</style>
