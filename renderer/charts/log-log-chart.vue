<script setup lang="ts">
import { computed } from 'vue';
import { logAxis } from '#shared/charts/log-axis.ts';
import type { Curve, Estimate } from '#shared/estimation/estimate.ts';
import { isOfSignal, unitOf } from '#shared/estimation/extent.ts';
import { directionName } from '#shared/text/names.ts';
import { palette } from '../theme.ts';
import ChartArea from './chart-area.vue';
import DirectionMark from './direction-mark.vue';
import { fittedCurves, fittedLine, logLogOption } from './log-log-option.ts';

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
  const fitted = fittedCurves(estimate);
  const points = [...curves, ...fitted].flatMap((curve) => curve.points);
  const lines = fitted.flatMap(fittedLine);
  return {
    fitted,
    curves,
    curvesOutdated,
    unit: unitOf(estimate),
    quantity: `${estimate.logVariations ? 'Geometric variation' : 'Variation'} (${isOfSignal(estimate) ? '' : 'pixel '}value²)`,
    x: logAxis(points.map(({ scale }) => scale)),
    y: logAxis([...points.map(({ variation }) => variation), ...lines.map(([, value]) => value)]),
  };
});

const option = computed(() => logLogOption(plot.value, palette.value));
</script>

<template>
  <ChartArea
    :option="option"
    :height="height"
    name="Log-log"
    label="Log-log chart of variation against scale, by direction"
  >
    <template v-if="!isOfSignal(estimate)" #legend>
      <span
        v-for="{ angle, name } in plot.fitted"
        :key="angle"
        :title="name ?? directionName(angle)"
      >
        <DirectionMark :angle="angle" /> {{ name ?? `${angle}°` }}
      </span>
    </template>
    <slot :axis="plot.x" />
  </ChartArea>
</template>
