<script setup lang="ts">
import ChartDrawing from './chart-drawing.vue';
import ChartKey from './chart-key.vue';
import type { ChartOption } from './echarts.ts';
import { PLOT_MARGINS } from './log-log-frame.ts';

const { height = undefined } = defineProps<{
  option: ChartOption;
  name: string;
  label: string;
  /** In pixels. Without it, the chart grows with the window. */
  height?: number;
}>();

const { top, right, bottom, left } = PLOT_MARGINS;
</script>

<template>
  <figure>
    <ChartKey :name="name"><slot name="legend" /></ChartKey>
    <div class="area" :style="height ? { height: `${height}px` } : undefined">
      <ChartDrawing class="drawing" :option="option" :label="label" />
      <div class="plot" :style="{ inset: `${top}px ${right}px ${bottom}px ${left}px` }">
        <slot />
      </div>
    </div>
  </figure>
</template>

<style scoped>
.area {
  position: relative;
  height: clamp(210px, 29vh, 340px);
}
.drawing,
.plot {
  position: absolute;
  inset: 0;
}
.plot {
  pointer-events: none;
}
</style>
