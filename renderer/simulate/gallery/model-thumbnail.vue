<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import { COLOUR_MAPS, colourTable } from '../../viewer/colour-maps.ts';
import { colourise } from '../../viewer/colourise.ts';
import { useSimulation } from '../simulation-store.ts';
import { rangeAround, strokeCorners, traceOf } from '../views/trace.ts';
import { useThumbnails } from './thumbnail-store.ts';

const { model } = defineProps<{ model: string }>();

const PATH_SIDE = 128;

const store = useSimulation();
const thumbnails = useThumbnails();
const canvas = useTemplateRef('canvas');
const field = computed(() => thumbnails.fields.get(model));

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (!context || !field.value) return;
  const { size, values, levels, min, max } = field.value;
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
  const table = colourTable(store.colourMap, false);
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
</style>
