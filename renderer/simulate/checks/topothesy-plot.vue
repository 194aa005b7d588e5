<script setup lang="ts">
import { computed } from 'vue';
import type { FieldCheck } from '#shared/contract/fields.ts';
import { roundBelow, significant } from '#shared/text/numbers.ts';
import SaveChart from '../../charts/save-chart.vue';

type Topothesy = NonNullable<FieldCheck['topothesy']>;

const { topothesy } = defineProps<{ topothesy: Topothesy }>();

const RADIUS = 50;
const SPOKES = [0, 45, 90, 135, 180, 225, 270, 315];

function at(angle: number, radius: number): { x: number; y: number } {
  const turn = (Math.PI * angle) / 180;
  return { x: radius * Math.cos(turn), y: -radius * Math.sin(turn) };
}

const plot = computed(() => {
  const { theory, measured } = topothesy;
  const most = Math.max(...[...theory, ...measured].map(({ value }) => value || 0)) || 1;
  const step = roundBelow(most / 2);
  const rings = Math.floor(most / step);
  const around = (half: Topothesy['theory']): { x: number; y: number }[] =>
    [0, 180].flatMap((turn) =>
      half
        .filter(({ value }) => Number.isFinite(value))
        .map(({ angle, value }) => at(angle + turn, (RADIUS * value) / most)),
    );
  const outline = around(theory).map(({ x, y }) => `${x},${y}`);
  return { rings, step, most, outline: outline.join(' '), points: around(measured) };
});
</script>

<template>
  <figure class="row">
    <svg
      viewBox="-80 -65 154 130"
      role="img"
      aria-label="Polar plot of the topothesy, measured and theoretical"
    >
      <circle
        v-for="ring in plot.rings"
        :key="ring"
        class="rule"
        :r="(RADIUS * ring * plot.step) / plot.most"
      />
      <template v-for="angle in SPOKES" :key="angle">
        <line class="rule" :x2="at(angle, RADIUS).x" :y2="at(angle, RADIUS).y" />
        <text v-bind="at(angle, RADIUS + (angle % 180 === 90 ? 9 : 15))">{{ angle }}°</text>
      </template>
      <polygon :points="plot.outline" />
      <circle v-for="({ x, y }, n) in plot.points" :key="n" class="point" :cx="x" :cy="y" r="1.9" />
    </svg>
    <SaveChart class="corner" name="Topothesy" />
    <figcaption class="help grow" data-note>
      The radius is the variogram at distance 1, with a ring every {{ significant(plot.step, 1) }}.
      Points are measured, and the line is theory.
    </figcaption>
  </figure>
</template>

<style scoped>
.corner {
  order: 1;
  align-self: start;
}
svg {
  flex: none;
  height: clamp(126px, 35vh - 112px, 180px);
  margin-top: -6px;
}
.rule {
  fill: none;
  stroke: var(--line);
}
text {
  fill: var(--muted);
  font-size: 10px;
  text-anchor: middle;
  dominant-baseline: central;
}
polygon {
  fill: var(--accent);
  fill-opacity: 0.1;
  stroke: var(--accent);
  stroke-width: 1.25;
}
.point {
  fill: var(--text);
}
</style>
