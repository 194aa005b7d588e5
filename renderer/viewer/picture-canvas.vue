<script setup lang="ts">
import { useDevicePixelRatio } from '@vueuse/core';
import { computed, onUnmounted, useTemplateRef, watch } from 'vue';
import { colourTable } from './colour-maps.ts';
import { colourise } from './colourise.ts';
import { usePicture } from './picture-store.ts';
import { resample } from './resample.ts';
import { useResolution } from './resolution.ts';
import { scaleView } from './view.ts';
import { useViewport } from './viewport-store.ts';

const picture = usePicture();
const viewport = useViewport();
const canvas = useTemplateRef('canvas');
const pixelRatio = useResolution(viewport, useDevicePixelRatio().pixelRatio);

const table = computed(() => colourTable(picture.colourMap, picture.inverted));

const buffers = computed(() => {
  const width = Math.max(1, Math.round(viewport.screen.width * pixelRatio.value));
  const height = Math.max(1, Math.round(viewport.screen.height * pixelRatio.value));
  return {
    samples: new Float32Array(width * height * (picture.inColour ? 3 : 1)),
    pixels: new ImageData(width, height),
  };
});

// Computed values are lazy, so this runs once a painted frame at most, and not for new levels.
const resampled = computed(() => {
  if (!picture.pyramid) return null;
  const { samples, pixels } = buffers.value;
  resample(picture.pyramid, scaleView(viewport.view, pixelRatio.value), pixels, samples);
  return { samples, frame: picture.pyramid[0] };
});

function paint(): void {
  const context = canvas.value?.getContext('2d');
  if (!context) return;
  const { pixels } = buffers.value;
  if (context.canvas.width !== pixels.width) context.canvas.width = pixels.width;
  if (context.canvas.height !== pixels.height) context.canvas.height = pixels.height;
  const shown = resampled.value;
  if (shown) colourise(shown.samples, shown.frame, picture.levels, table.value, pixels.data);
  else pixels.data.fill(0);
  context.putImageData(pixels, 0, 0);
}

let request = 0;
watch(
  [canvas, buffers, table, () => picture.pyramid, () => picture.levels, () => viewport.view],
  () => {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(paint);
  },
);
onUnmounted(() => cancelAnimationFrame(request));
</script>

<template>
  <canvas ref="canvas" aria-hidden="true" />
</template>
