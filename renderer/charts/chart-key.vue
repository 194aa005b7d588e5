<script setup lang="ts">
import SaveChart from './save-chart.vue';

defineProps<{ name: string }>();
</script>

<!-- The line above a chart: its legend, one element a key, and the button that saves it. -->
<template>
  <div class="row help line">
    <div class="keys grow" data-legend><slot /></div>
    <SaveChart :name="name" />
  </div>
</template>

<style scoped>
.line {
  align-items: start;
  gap: 4px;
  min-height: 16px;
  padding-right: 2px;
  font-size: 11px;
}
.line > :last-child {
  margin-top: -4px;
}
.keys {
  display: flex;
  flex-wrap: wrap;
  justify-content: end;
  gap: 0 var(--key-gap, 12px);
}
</style>
