<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import type { ShownField } from '#shared/contract/fields.ts';
import { withSpot, type Spot } from '#shared/study/spots/disc-and-ring.ts';
import { sizeText } from '#shared/text/numbers.ts';
import { fieldData } from '../simulate/field-data.ts';
import { colourTable } from '../viewer/colour-maps.ts';
import { colourise } from '../viewer/colourise.ts';

const { field, spot } = defineProps<{ label: string; field: ShownField; spot: Spot | null }>();

const PLAIN = { channels: 1, slope: 1, intercept: 0 } as const;
/** Backgrounds share one window, in standard deviations, so that the spot is as bright on each. */
const SPOT_LEVELS = { low: -3.5, high: 3.5 };

const canvas = useTemplateRef('canvas');
const data = computed(() => fieldData(field, field.size));

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (!context) return;
  const { size, values, levels } = data.value;
  const [width, height] = size;
  const pixels = new ImageData(width, height);
  const shown = spot ? withSpot(values, size, spot) : values;
  colourise(shown, PLAIN, spot ? SPOT_LEVELS : levels, colourTable('grey', false), pixels.data);
  Object.assign(context.canvas, { width, height });
  context.putImageData(pixels, 0, 0);
});
</script>

<template>
  <figure>
    <canvas ref="canvas" role="img" :aria-label="`${label}, ${sizeText(field.size)} pixels`" />
    <figcaption class="help one-line" :title="label">{{ label }}</figcaption>
  </figure>
</template>

<style scoped>
canvas {
  display: block;
  width: 100%;
  aspect-ratio: 1;
  margin-bottom: 3px;
  border-radius: 6px;
  object-fit: contain;
}
</style>
