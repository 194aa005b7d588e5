<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { Frame } from '#shared/raster/frame.ts';
import { colourTable, type ColourMapName } from '../viewer/colour-maps.ts';
import { colourise } from '../viewer/colourise.ts';
import type { Levels } from '../viewer/levels.ts';
import { showPixels, usePainter } from '../viewer/painter.ts';
import { useResolution } from '../viewer/resolution.ts';
import { scaleView } from '../viewer/view.ts';
import { useViewport } from '../viewer/viewport-store.ts';
import { pickSamples } from './pick-samples.ts';

const props = defineProps<{ frame: Frame; levels: Levels; colourMap: ColourMapName }>();

const viewport = useViewport();
const canvas = useTemplateRef('canvas');
// A map has no detail that a dense screen would add to.
const pixelRatio = useResolution(
  viewport,
  computed(() => 1),
);
const table = computed(() => colourTable(props.colourMap, false));

const buffers = computed(() => {
  const [width, height] = [viewport.screen.width, viewport.screen.height].map((side) =>
    Math.max(1, Math.round(side * pixelRatio.value)),
  );
  return { samples: new Float32Array(width * height), pixels: new ImageData(width, height) };
});

function paint(): void {
  const { samples, pixels } = buffers.value;
  pickSamples(props.frame, scaleView(viewport.view, pixelRatio.value), pixels, samples);
  colourise(samples, props.frame, props.levels, table.value, pixels.data);
  showPixels(canvas.value, pixels);
}

usePainter(
  [canvas, buffers, table, () => props.frame, () => props.levels, () => viewport.view],
  paint,
);
</script>

<template>
  <canvas ref="canvas" aria-hidden="true" data-testid="map" />
</template>
