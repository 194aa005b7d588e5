<script setup lang="ts">
import { useDevicePixelRatio, useElementSize } from '@vueuse/core';
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import PlotAxes from '../simulate/views/plot-axes.vue';
import type { Span } from '../simulate/views/ticks.ts';
import { rangeAround } from '../simulate/views/trace.ts';
import type { Envelope } from './envelope.ts';
import { paintSignal } from './paint-signal.ts';

const { envelope, span = [0, 1] } = defineProps<{
  envelope: Envelope;
  /** The number of samples that the envelope's values stand for. */
  length: number;
  name: string;
  /** The part on show, as shares of the whole. */
  span?: Span;
}>();

const TRACE = '#8fdcec';

const canvas = useTemplateRef('canvas');
const { width, height } = useElementSize(canvas);
const { pixelRatio } = useDevicePixelRatio();
const shown = computed((): Span => [
  span[0] * envelope.values.length,
  span[1] * envelope.values.length,
]);
const range = computed(() => {
  const [least, most] = envelope.between(Math.floor(shown.value[0]), shown.value[1]) ?? [0, 0];
  return rangeAround(least, most);
});

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (!context) return;
  context.canvas.width = Math.max(1, Math.round(width.value * pixelRatio.value));
  context.canvas.height = Math.max(1, Math.round(height.value * pixelRatio.value));
  context.strokeStyle = context.fillStyle = TRACE;
  context.lineWidth = pixelRatio.value;
  paintSignal(context, envelope, shown.value, range.value);
});
</script>

<!-- It fills its parent. The axes lie outside that box, so the parent needs a margin. -->
<template>
  <canvas ref="canvas" aria-hidden="true" />
  <PlotAxes
    class="axes"
    :box="{ left: 0, top: 0, width, height }"
    :x="[span[0] * length - 0.5, span[1] * length - 0.5]"
    :y="range"
    :names="['Sample', name]"
  />
</template>

<style scoped>
canvas,
.axes {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  pointer-events: none;
}
</style>
