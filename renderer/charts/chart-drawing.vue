<script setup lang="ts">
import { EChart, type ChartOption } from './echarts.ts';

defineProps<{ option: ChartOption; label: string }>();
const emit = defineEmits<{ pick: [datum: unknown] }>();
</script>

<template>
  <div role="img" :aria-label="label">
    <EChart
      :option="option"
      :update-options="{ notMerge: true }"
      :init-options="{ renderer: 'svg' }"
      autoresize
      @click="emit('pick', $event.data)"
    />
  </div>
</template>
