<script setup lang="ts">
import { useDevicePixelRatio, useElementSize } from '@vueuse/core';
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import PlotAxes from './plot-axes.vue';
import type { Span } from './ticks.ts';
import { rangeAround, strokeCorners, traceOf } from './trace.ts';

const {
  values,
  colour,
  span = [0, 1],
} = defineProps<{
  values: Float32Array;
  /** The coordinate of the last value. */
  length: number;
  name: string;
  colour: string;
  /** The part on show, as shares of the whole. */
  span?: Span;
}>();

const canvas = useTemplateRef('canvas');
const { width, height } = useElementSize(canvas);
const { pixelRatio } = useDevicePixelRatio();
const columns = computed(() => Math.max(1, Math.round(width.value * pixelRatio.value)));
const corners = computed(() => traceOf(values, span, columns.value));
const range = computed(() => {
  const heights = corners.value.map(([, value]) => value);
  return rangeAround(Math.min(...heights), Math.max(...heights));
});

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (!context) return;
  context.canvas.width = columns.value;
  context.canvas.height = Math.round(height.value * pixelRatio.value);
  context.strokeStyle = colour;
  context.lineWidth = pixelRatio.value;
  strokeCorners(context, corners.value, range.value);
});
</script>

<!-- The axes lie outside its box, so it needs a margin. -->
<template>
  <div>
    <canvas ref="canvas" aria-hidden="true" />
    <PlotAxes
      class="axes"
      :box="{ left: 0, top: 0, width, height }"
      :x="[span[0] * length, span[1] * length]"
      :y="range"
      :names="[name, 'Value']"
    />
  </div>
</template>

<style scoped>
canvas,
.axes {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>
