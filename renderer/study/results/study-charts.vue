<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { StudyChart } from '#shared/study/report.ts';
import ChartDrawing from '../../charts/chart-drawing.vue';
import SaveChart from '../../charts/save-chart.vue';
import { palette } from '../../theme.ts';
import { chartOption, type Marker } from './chart-option.ts';
import CurveLegend from './curve-legend.vue';

const { charts, marker = undefined } = defineProps<{ charts: StudyChart[]; marker?: Marker }>();

const legend = useTemplateRef('legend');
const options = computed(() => charts.map((chart) => chartOption(chart, palette.value, marker)));
</script>

<template>
  <section class="stack" aria-label="Charts">
    <CurveLegend ref="legend" :chart="charts[0]" />
    <div class="charts" :class="`of-${charts.length}`">
      <figure v-for="({ x, y }, index) in charts" :key="y.name">
        <ChartDrawing
          class="chart"
          :option="options[index]"
          :label="`Chart of ${y.name} against ${x.name}`"
        />
        <SaveChart class="corner" :name="y.name" :legend="legend?.$el" />
      </figure>
    </div>
  </section>
</template>

<style scoped>
.charts {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 6px 14px;
}
figure {
  position: relative;
  padding-right: 16px;
}
figure > .corner {
  position: absolute;
  top: 6px;
  right: 0;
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
