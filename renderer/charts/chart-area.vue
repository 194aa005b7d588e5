<script setup lang="ts">
import { EChart, type ChartOption } from './echarts.ts';
import { PLOT_MARGINS } from './log-log-frame.ts';

const { height = undefined } = defineProps<{
  option: ChartOption;
  label: string;
  /** In pixels. Without it, the chart grows with the window. */
  height?: number;
}>();

const { top, right, bottom, left } = PLOT_MARGINS;
</script>

<template>
  <figure>
    <figcaption class="row help"><slot name="legend" /></figcaption>
    <div class="area" :style="height ? { height: `${height}px` } : undefined">
      <div class="drawing" role="img" :aria-label="label">
        <EChart
          :option="option"
          :update-options="{ notMerge: true }"
          :init-options="{ renderer: 'svg' }"
          autoresize
        />
      </div>
      <div class="plot" :style="{ inset: `${top}px ${right}px ${bottom}px ${left}px` }">
        <slot />
      </div>
    </div>
  </figure>
</template>

<style scoped>
figcaption {
  justify-content: end;
  gap: 12px;
  min-height: 16px;
  padding-right: 6px;
  font-size: 11px;
}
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
