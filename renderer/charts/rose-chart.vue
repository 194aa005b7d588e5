<script setup lang="ts">
import { computed } from 'vue';
import { directionStyle } from '#shared/charts/direction-style.ts';
import type { Rose } from '#shared/estimation/anisotropy/results.ts';
import { estimateText, significant } from '#shared/text/numbers.ts';
import { palette } from '../theme.ts';
import ChartKey from './chart-key.vue';
import LegendKey from './legend-key.vue';

const { rose, joined } = defineProps<{
  rose: Rose;
  /** Whether an outline joins the directions, which it must not where they differ by scale. */
  joined: boolean;
}>();

const RADIUS = 92;
const SPOKES = [0, 45, 90, 135];

const rings = computed(() => {
  const highest = Math.max(0.1, ...rose.directions.map(({ interval }) => interval[1]));
  const step = [0.1, 0.2, 0.25, 0.5].find((size) => 4 * size >= highest) ?? Math.ceil(highest / 4);
  return Array.from({ length: Math.ceil(highest / step) }, (_, i) => (i + 1) * step);
});

const radiusOf = (hurst: number): number =>
  (RADIUS * Math.max(hurst, 0)) / Math.max(...rings.value);

function place(angle: number, radius: number): { x: number; y: number } {
  const radians = (angle * Math.PI) / 180;
  return { x: radius * Math.cos(radians), y: -radius * Math.sin(radians) };
}

function ray(angle: number, from: number, to: number): string {
  const [a, b] = [place(angle, from), place(angle, to)];
  return `M${a.x} ${a.y}L${b.x} ${b.y}`;
}

/** A direction and its opposite are the same, so each is drawn twice. */
const petals = computed(() =>
  [0, 180].flatMap((turn) =>
    rose.directions.map(({ angle, step, hurst, interval }) => ({
      key: angle + turn,
      ...place(angle + turn, radiusOf(hurst)),
      whisker: ray(angle + turn, radiusOf(interval[0]), radiusOf(interval[1])),
      colour: directionStyle(angle).colour,
      size: SPOKES.includes(angle) ? 3.5 : 2.25,
      title: `${angle}°, in steps of ${step.join(', ')} px: H = ${estimateText(hurst, interval)}`,
    })),
  ),
);
const orientation = computed(() => rose.orientation?.angle?.value);
</script>

<template>
  <figure>
    <ChartKey name="Rose">
      <LegendKey :colour="palette.muted" mark="dot">H, 95% interval</LegendKey>
      <LegendKey v-if="orientation !== undefined" :colour="palette.accent" mark="dashes"
        >Main orientation</LegendKey
      >
    </ChartKey>
    <svg class="rose" viewBox="-125 -110 250 208" role="img" aria-label="Rose of H by direction">
      <circle v-for="ring in rings" :key="ring" class="rule" :r="radiusOf(ring)" />
      <g v-for="angle in SPOKES" :key="angle">
        <path class="rule" :d="ray(angle, -RADIUS, RADIUS)" />
        <text v-bind="place(angle, RADIUS + (angle === 135 ? 14 : 11))">{{ angle }}°</text>
      </g>
      <polygon v-if="joined" :points="petals.map(({ x, y }) => `${x},${y}`).join(' ')" />
      <path
        v-if="orientation !== undefined"
        class="orientation"
        :d="ray(orientation, -RADIUS, RADIUS)"
      />
      <g v-for="{ key, x, y, whisker, colour, size, title } in petals" :key="key">
        <title>{{ title }}</title>
        <path :d="whisker" :stroke="colour" />
        <circle :cx="x" :cy="y" :r="size" :fill="colour" />
      </g>
      <text v-for="ring in rings" :key="ring" class="ring" v-bind="place(-7, radiusOf(ring))">
        {{ significant(ring, 2) }}
      </text>
    </svg>
  </figure>
</template>

<style scoped>
.rose {
  display: block;
  width: 100%;
  height: clamp(210px, 29vh, 300px);
}
.rule {
  fill: none;
  stroke: var(--line);
}
polygon {
  fill: color-mix(in srgb, var(--accent) 10%, transparent);
  stroke: color-mix(in srgb, var(--accent) 45%, transparent);
}
.orientation {
  stroke: var(--accent);
  stroke-dasharray: 4 2;
  stroke-width: 1.5;
}
text {
  fill: var(--muted);
  font-size: 11px;
  text-anchor: middle;
  dominant-baseline: central;
  pointer-events: none;
}
.ring {
  stroke: var(--panel);
  stroke-width: 2.5;
  font-size: 9px;
  paint-order: stroke;
}
</style>
