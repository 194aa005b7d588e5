<script setup lang="ts">
import { useDevicePixelRatio } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import type { Size } from '#shared/raster/frame.ts';
import { colourTable, type ColourMapName } from './colour-maps.ts';
import { colourise } from './colourise.ts';
import type { Levels } from './levels.ts';
import { showPixels, usePainter } from './painter.ts';
import type { Pyramid } from './pyramid.ts';
import { resample } from './resample.ts';
import { useResolution } from './resolution.ts';
import { scaleView, type View } from './view.ts';

const props = defineProps<{
  pyramid: Pyramid | null;
  levels: Levels;
  colourMap: ColourMapName;
  inverted?: boolean;
  view: View;
  screen: Size;
}>();

const canvas = useTemplateRef('canvas');
const pixelRatio = useResolution(props, useDevicePixelRatio().pixelRatio);

const table = computed(() => colourTable(props.colourMap, props.inverted));

const channels = computed(() => props.pyramid?.[0].channels ?? 1);

const buffers = computed(() => {
  const width = Math.max(1, Math.round(props.screen.width * pixelRatio.value));
  const height = Math.max(1, Math.round(props.screen.height * pixelRatio.value));
  return {
    samples: new Float32Array(width * height * channels.value),
    pixels: new ImageData(width, height),
  };
});

// Computed values are lazy, so this runs once a painted frame at most, and not for new levels.
const resampled = computed(() => {
  if (!props.pyramid) return null;
  const { samples, pixels } = buffers.value;
  resample(props.pyramid, scaleView(props.view, pixelRatio.value), pixels, samples);
  return { samples, frame: props.pyramid[0] };
});

function paint(): void {
  const { pixels } = buffers.value;
  const shown = resampled.value;
  if (shown) colourise(shown.samples, shown.frame, props.levels, table.value, pixels.data);
  else pixels.data.fill(0);
  showPixels(canvas.value, pixels);
}

usePainter(
  [canvas, buffers, table, () => props.pyramid, () => props.levels, () => props.view],
  paint,
);
</script>

<template>
  <canvas ref="canvas" aria-hidden="true" />
</template>
