<script setup lang="ts">
import { computed } from 'vue';
import type { StudyChart } from '#shared/study/report.ts';
import { EChart } from '../../charts/echarts.ts';
import { palette } from '../../theme.ts';
import { chartOption, type Marker } from './chart-option.ts';
import CurveLegend from './curve-legend.vue';

const { charts, marker = undefined } = defineProps<{ charts: StudyChart[]; marker?: Marker }>();

const options = computed(() => charts.map((chart) => chartOption(chart, palette.value, marker)));
</script>

<template>
  <section class="stack" aria-label="Charts">
    <CurveLegend :chart="charts[0]" />
    <div class="charts" :class="`of-${charts.length}`">
      <div
        v-for="({ x, y }, index) in charts"
        :key="y.name"
        class="chart"
        role="img"
        :aria-label="`Chart of ${y.name} against ${x.name}`"
      >
        <EChart
          :option="options[index]"
          :update-options="{ notMerge: true }"
          :init-options="{ renderer: 'svg' }"
          autoresize
        />
      </div>
    </div>
  </section>
</template>

<style scoped>
.charts {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 6px 14px;
}
.chart {
  height: clamp(210px, 33vh, 400px);
}
.of-1 {
  grid-template-columns: minmax(0, 1fr);
}
.of-1 .chart {
  height: clamp(320px, 62vh, 640px);
}
</style>
