<script setup lang="ts">
import { computed } from 'vue';
import { ticksOf, type Span } from './ticks.ts';

const { box, x, y } = defineProps<{
  /** In screen pixels. The labels lie outside it. */
  box: { left: number; top: number; width: number; height: number };
  /** From the left to the right. */
  x: Span;
  /** From the top to the bottom. */
  y: Span;
  names: [x: string, y: string];
}>();

const across = computed(() => ticksOf(x, box.width / 44));
const down = computed(() => ticksOf(y, box.height / (box.height < 120 ? 16 : 44)));
const nameGap = computed(() => {
  const longest = Math.max(0, ...down.value.map(({ label }) => label.length));
  return Math.min(16 + 6.4 * longest, box.left + 52);
});
</script>

<template>
  <svg class="numeric" aria-hidden="true">
    <g :transform="`translate(${box.left} ${box.top})`">
      <path :d="`M-0.5 0V${box.height + 0.5}H${box.width}`" />
      <g
        v-for="{ along, label } in across"
        :key="label"
        :transform="`translate(${along * box.width} ${box.height})`"
      >
        <path d="M0 0v4" />
        <text y="16">{{ label }}</text>
      </g>
      <g
        v-for="{ along, label } in down"
        :key="label"
        :transform="`translate(0 ${along * box.height})`"
      >
        <path d="M0 0h-4" />
        <text class="beside" x="-7" y="4">{{ label }}</text>
      </g>
      <text :x="box.width / 2" :y="box.height + 30">{{ names[0] }}</text>
      <text :transform="`translate(${-nameGap} ${box.height / 2}) rotate(-90)`">
        {{ names[1] }}
      </text>
    </g>
  </svg>
</template>

<style scoped>
svg {
  overflow: visible;
}
path {
  fill: none;
  stroke: #5a6573;
}
text {
  color: var(--ink);
  fill: currentColor;
  font-size: 11px;
  text-anchor: middle;
}
.beside {
  text-anchor: end;
}
</style>
