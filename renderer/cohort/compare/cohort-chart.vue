<script setup lang="ts">
import type { Chart } from '#shared/charts/cohort-charts.ts';
import ChartDrawing from '../../charts/chart-drawing.vue';
import SaveChart from '../../charts/save-chart.vue';

defineProps<{ chart: Chart }>();
const emit = defineEmits<{ open: [rowId: number] }>();

function open(datum: unknown): void {
  if (datum && typeof datum === 'object' && 'rowId' in datum) emit('open', Number(datum.rowId));
}
</script>

<template>
  <figure>
    <div class="row">
      <h2 class="grow one-line" data-heading>{{ chart.title }}</h2>
      <SaveChart :name="chart.title" />
    </div>
    <ChartDrawing class="drawing" :option="chart.option" :label="chart.title" @pick="open" />
    <figcaption class="help" data-note>{{ chart.description }}</figcaption>
  </figure>
</template>

<style scoped>
.drawing {
  height: clamp(222px, 50vh - 142px, 420px);
  margin-top: 4px;
}
figcaption {
  font-size: 11px;
  line-height: 1.35;
  overflow-wrap: anywhere;
}
</style>
