<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import { COLOUR_MAPS, colourTable } from '../../viewer/colour-maps.ts';
import { colourise } from '../../viewer/colourise.ts';
import { picturesOf } from '../curved/pictures.ts';
import { putSheet } from '../curved/put-sheet.ts';
import { FIRST_CAMERA } from '../curved/scene.ts';
import { Sheet } from '../curved/sheet.ts';
import { useSimulation } from '../simulation-store.ts';
import { rangeAround, strokeCorners, traceOf } from '../views/trace.ts';
import { useThumbnails } from './thumbnail-store.ts';

const { model, space } = defineProps<{ model: string; space: string }>();

const PATH_SIDE = 128;
const CURVED = { width: 96, height: 96 };

const store = useSimulation();
const thumbnails = useThumbnails();
const canvas = useTemplateRef('canvas');
const field = computed(() => thumbnails.fieldOf(model, space));

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (!context) return;
  if (!field.value) return context.reset();
  const { size, values, levels, min, max, geometry } = field.value;
  const table = colourTable(store.colourMap, false);
  if (geometry) {
    const pictures = picturesOf(geometry);
    const sheet = new Sheet(CURVED, 1.5, { values, levels, table });
    (pictures.find(({ compact }) => compact) ?? pictures[0])
      .scene(FIRST_CAMERA, CURVED)
      .paint(sheet);
    return putSheet(sheet, context.canvas);
  }
  const [width, height] = size.length === 1 ? [PATH_SIDE, PATH_SIDE] : size;
  Object.assign(context.canvas, { width, height });
  if (size.length === 1) {
    const { at } = COLOUR_MAPS[store.colourMap];
    context.fillStyle = at(0.1);
    context.fillRect(0, 0, width, height);
    context.strokeStyle = at(0.85);
    strokeCorners(context, traceOf(values, [0, 1], width), rangeAround(min, max));
    return;
  }
  const pixels = new ImageData(width, height);
  const plain = { channels: 1, slope: 1, intercept: 0 } as const;
  colourise(values.subarray(0, width * height), plain, levels, table, pixels.data);
  context.putImageData(pixels, 0, 0);
});
</script>

<template>
  <canvas ref="canvas" width="1" height="1" aria-hidden="true" :data-drawn="Boolean(field)" />
</template>

<style scoped>
canvas {
  display: block;
  aspect-ratio: 1;
  border-radius: 5px;
  background: var(--hover);
}
canvas[data-drawn='true'] {
  background: #0f1216;
}
</style>
