<script setup lang="ts">
import { computed, onBeforeUnmount, useTemplateRef } from 'vue';
import { fractionAlong, valueAlong, type LogAxis } from '#shared/charts/log-axis.ts';
import { scaleText } from '#shared/text/numbers.ts';
import {
  lagsIn,
  moveEnd,
  nearestStop,
  rangeOf,
  scaleAt,
  type End,
  type LagStop,
} from './lag-range.ts';

const { axis, stops, lags } = defineProps<{
  axis: LogAxis;
  stops: LagStop[];
  lags: number[];
  unit: string;
}>();
const emit = defineEmits<{ change: [lags: number[]]; dragging: [active: boolean] }>();

const ENDS: End[] = [0, 1];
const LABELS = ['Smallest fitted scale', 'Largest fitted scale'];
const STEPS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  Home: -Infinity,
  End: Infinity,
};

const track = useTemplateRef('track');
const range = computed(() => rangeOf(stops, lags));
const scales = computed(() => ENDS.map((end) => scaleAt(stops[range.value[end]], end)));
const places = computed(() => scales.value.map((scale) => 100 * fractionAlong(axis, scale)));

function moveTo(end: End, stop: number): void {
  const next = moveEnd(range.value, end, stop, stops.length);
  if (next[end] !== range.value[end]) emit('change', lagsIn(stops, next));
}

let held = false;

function grab(event: PointerEvent): void {
  (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
  held = true;
  emit('dragging', true);
}

function release(): void {
  if (held) emit('dragging', false);
  held = false;
}

function drag(end: End, event: PointerEvent): void {
  if (!track.value || !held) return;
  const { left, width } = track.value.getBoundingClientRect();
  moveTo(end, nearestStop(stops, end, valueAlong(axis, (event.clientX - left) / width)));
}

function press(end: End, event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (step === undefined) return;
  event.preventDefault();
  moveTo(end, range.value[end] + step);
}

// A range that cannot be measured takes the chart away in the middle of the drag.
onBeforeUnmount(release);
</script>

<template>
  <div ref="track" class="track">
    <div class="band" :style="{ left: `${places[0]}%`, right: `${100 - places[1]}%` }" />
    <div
      v-for="end in ENDS"
      :key="end"
      class="handle"
      role="slider"
      tabindex="0"
      :aria-label="LABELS[end]"
      :aria-valuemin="stops[0].lag"
      :aria-valuemax="stops[stops.length - 1].lag"
      :aria-valuenow="stops[range[end]].lag"
      :aria-valuetext="`${scaleText(scales[end])} ${unit}, lag ${stops[range[end]].lag}`"
      :style="{ left: `${places[end]}%` }"
      @pointerdown="grab"
      @pointermove="drag(end, $event)"
      @lostpointercapture="release"
      @keydown="press(end, $event)"
    />
  </div>
</template>

<style scoped>
.track,
.band,
.handle {
  position: absolute;
  top: 0;
  bottom: 0;
}
.track {
  width: 100%;
}
.band {
  border-inline: 1px solid color-mix(in srgb, var(--accent) 60%, transparent);
  background: color-mix(in srgb, var(--accent) 8%, transparent);
}
.handle {
  width: 14px;
  margin-left: -7px;
  outline: none;
  cursor: ew-resize;
  pointer-events: auto;
  touch-action: none;
  user-select: none;
}
.handle::after {
  position: absolute;
  top: -3px;
  left: 3px;
  width: 8px;
  height: 20px;
  border-radius: 4px;
  background: var(--accent);
  content: '';
}
.handle:hover::after {
  background: var(--accent-hover);
}
.handle:focus-visible::after {
  outline: 2px solid var(--accent);
  outline-offset: 2px;
}
</style>
