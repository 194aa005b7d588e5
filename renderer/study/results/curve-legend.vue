<script setup lang="ts">
import { computed } from 'vue';
import type { StudyChart } from '#shared/study/report.ts';
import { colourOf, symbolOf } from './chart-option.ts';

const { chart } = defineProps<{ chart: StudyChart }>();

const SHAPES: Record<string, string> = {
  circle: 'M9 5a3 3 0 1 0 6 0a3 3 0 1 0-6 0',
  triangle: 'M12 2l3 6h-6z',
  rect: 'M9 2h6v6h-6z',
  diamond: 'M12 1.5l3.5 3.5l-3.5 3.5l-3.5-3.5z',
};

const measured = computed(() => chart.curves.filter(({ line }) => line !== 'theory'));
</script>

<template>
  <ul class="row help" aria-label="Legend">
    <li v-for="(curve, index) in measured" :key="index" class="row">
      <svg width="24" height="10" :stroke="colourOf(curve)" stroke-width="1.4" aria-hidden="true">
        <path d="M0 5h24" :stroke-dasharray="curve.line === 'dashed' ? '5 3' : undefined" />
        <path
          :d="SHAPES[symbolOf(curve)]"
          :fill="curve.line === 'dashed' ? 'var(--panel)' : colourOf(curve)"
        />
      </svg>
      {{ curve.label }}
    </li>
    <li v-if="measured.length < chart.curves.length" class="row">
      <svg width="24" height="10" aria-hidden="true">
        <path
          d="M3 5h18"
          stroke="currentColor"
          stroke-width="6"
          stroke-linecap="round"
          opacity="0.35"
        />
      </svg>
      Theory
    </li>
  </ul>
</template>

<style scoped>
ul {
  flex-wrap: wrap;
  gap: 2px 16px;
  max-height: 76px;
  overflow: auto;
}
li {
  gap: 5px;
  overflow-wrap: anywhere;
}
svg {
  flex: none;
}
</style>
