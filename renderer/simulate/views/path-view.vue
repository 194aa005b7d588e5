<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { significant } from '#shared/text/numbers.ts';
import { clamp, type Point } from '../../viewer/view.ts';
import type { FieldData } from '../field-data.ts';
import type { Span } from './ticks.ts';
import TracePlot from './trace-plot.vue';
import { panSpan, zoomSpan } from './trace.ts';
import ViewStage from './view-stage.vue';
import ViewStatus from './view-status.vue';
import { onZoom } from './zoom-requests.ts';

const { field, byAngle } = defineProps<{
  field: FieldData;
  /** The values go once round a circle. */
  byAngle?: boolean;
}>();

const FEWEST_STEPS = 8;
const ARROW_SHARE = 0.05;

const length = computed(() => (byAngle ? 360 * (1 - 1 / field.values.length) : 1));
const span = shallowRef<Span>([0, 1]);
const width = ref(1);
const pointer = shallowRef<Point | null>(null);

function zoom(factor: number, about = 0.5): void {
  span.value = zoomSpan(span.value, factor, about, FEWEST_STEPS / (field.grid[0] - 1));
}
onZoom(zoom, () => (span.value = [0, 1]));

const readout = computed(() => {
  if (!pointer.value) return '';
  const [from, to] = span.value;
  const last = field.values.length - 1;
  const share = clamp(pointer.value[0] / width.value, 0, 1);
  const index = Math.round(last * (from + share * (to - from)));
  const time = significant((length.value * index) / last, String(last).length + 1);
  return `${byAngle ? `angle ${time}°` : `t ${time}`}, value ${significant(field.values[index], 5)}`;
});
</script>

<template>
  <ViewStage
    class="path"
    :label="byAngle ? 'Trace' : 'Path'"
    @resize="width = $event.width"
    @point="pointer = $event"
    @drag="span = panSpan(span, -$event[0] / width)"
    @arrow="span = panSpan(span, ARROW_SHARE * $event[0])"
    @zoom="(factor, [x]) => zoom(factor, x / width)"
  >
    <TracePlot
      :values="field.values"
      :span="span"
      :length="length"
      :name="byAngle ? 'Angle (degrees)' : 'Time t'"
      colour="#8fdcec"
    />
  </ViewStage>
  <ViewStatus hint="Scroll to zoom, and drag to pan." :readout="readout" />
</template>

<style scoped>
.path {
  margin: 20px 24px 42px 64px;
  cursor: crosshair;
}
</style>
