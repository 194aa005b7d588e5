<script setup lang="ts">
import { computed } from 'vue';
import type { Curve, Estimate } from '#shared/estimation/estimate.ts';
import { directionName } from '../text/names.ts';
import { palette } from '../theme.ts';
import DirectionMark from './direction-mark.vue';
import { EChart } from './echarts.ts';
import { logAxis } from './log-axis.ts';
import { PLOT_MARGINS } from './log-log-frame.ts';
import { fittedLine, logLogOption } from './log-log-option.ts';

const {
  estimate,
  curves = [],
  curvesOutdated,
  height = undefined,
} = defineProps<{
  estimate: Estimate;
  curves?: Curve[];
  curvesOutdated?: boolean;
  /** In pixels. Without it, the chart grows with the window. */
  height?: number;
}>();

const plot = computed(() => {
  const points = [...curves, ...estimate.directions].flatMap((curve) => curve.points);
  const lines = estimate.directions.flatMap(fittedLine);
  return {
    fitted: estimate.directions,
    curves,
    curvesOutdated,
    unit: estimate.scales.unit,
    x: logAxis(points.map(({ scale }) => scale)),
    y: logAxis([...points.map(({ variation }) => variation), ...lines.map(([, value]) => value)]),
  };
});

const option = computed(() => logLogOption(plot.value, palette.value));
const { top, right, bottom, left } = PLOT_MARGINS;
</script>

<template>
  <figure>
    <figcaption class="row help">
      <span v-for="{ angle } in estimate.directions" :key="angle" :title="directionName(angle)">
        <DirectionMark :angle="angle" /> {{ angle }}°
      </span>
    </figcaption>
    <div class="area" :style="height ? { height: `${height}px` } : undefined">
      <div
        class="drawing"
        role="img"
        aria-label="Log-log chart of variation against scale, by direction"
      >
        <EChart
          :option="option"
          :update-options="{ notMerge: true }"
          :init-options="{ renderer: 'svg' }"
          autoresize
        />
      </div>
      <div class="plot" :style="{ inset: `${top}px ${right}px ${bottom}px ${left}px` }">
        <slot :axis="plot.x" />
      </div>
    </div>
  </figure>
</template>

<style scoped>
figcaption {
  justify-content: end;
  gap: 12px;
  padding-right: 6px;
  font-size: 11px;
}
.area {
  position: relative;
  height: clamp(220px, 30vh, 340px);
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
