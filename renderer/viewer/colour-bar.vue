<script setup lang="ts">
import { computed } from 'vue';
import { significant } from '#shared/text/numbers.ts';
import { colourStops, type ColourMapName } from './colour-maps.ts';
import type { Levels } from './levels.ts';
import { clamp } from './view.ts';

const {
  levels,
  colourMap,
  inverted,
  name = 'Colour bar',
} = defineProps<{
  levels: Levels;
  colourMap: ColourMapName;
  inverted?: boolean;
  /** What a screen reader calls it. */
  name?: string;
}>();

const gradient = computed(
  () => `linear-gradient(to right, ${colourStops(colourMap, inverted, 17).join()})`,
);

function endText(value: number): string {
  const { low, high } = levels;
  // Enough digits to tell the two ends apart, and all those before the decimal point.
  const size = Math.max(Math.abs(low), Math.abs(high));
  const digits = Math.ceil(Math.log10(Math.max(size, (100 * size) / (high - low))));
  return significant(value, clamp(digits, 3, 9));
}

const ends = computed(() => [levels.low, levels.high].map(endText));
</script>

<template>
  <div class="row" role="img" :aria-label="`${name}, values ${ends[0]} to ${ends[1]}`">
    {{ ends[0] }}
    <div class="colours" :style="{ background: gradient }" />
    {{ ends[1] }}
  </div>
</template>

<style scoped>
.colours {
  width: 140px;
  height: 8px;
  border-radius: 1px;
  outline: 1px solid #fff3;
}
</style>
