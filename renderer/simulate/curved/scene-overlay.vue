<script setup lang="ts">
import type { Point } from '../../viewer/view.ts';
import type { Overlay } from './scene.ts';

defineProps<{ overlay: Overlay; mark: Point | null }>();

/** A name stands clear of its point. */
const OFFSETS = { start: 9, middle: 0, end: -9 };
</script>

<template>
  <svg class="numeric" aria-hidden="true">
    <path class="grid" :d="overlay.grid" />
    <path class="outline" :d="overlay.outline" />
    <text
      v-for="({ at, text, anchor, slant }, n) in overlay.labels"
      :key="n"
      :transform="`translate(${at}) rotate(${slant ?? 0})`"
      :x="OFFSETS[anchor ?? 'middle']"
      :text-anchor="anchor ?? 'middle'"
      v-text="text"
    />
    <circle v-if="mark" :cx="mark[0]" :cy="mark[1]" r="8" />
  </svg>
</template>

<style scoped>
path,
circle {
  fill: none;
}
.grid {
  stroke: #ffffff2e;
}
.outline {
  stroke: #5a6573;
}
circle {
  stroke: #fff;
  stroke-width: 1.5;
  filter: drop-shadow(0 0 1px #000);
}
text {
  fill: #e6eaf0;
  stroke: #0f1216b0;
  stroke-width: 2.5;
  stroke-linejoin: round;
  paint-order: stroke;
  font-size: 11px;
  dominant-baseline: central;
}
</style>
