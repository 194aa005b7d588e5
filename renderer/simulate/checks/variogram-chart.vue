<script setup lang="ts">
import { computed } from 'vue';
import type { FieldCheck } from '#shared/contract/fields.ts';
import DirectionMark from '../../charts/direction-mark.vue';
import { EChart } from '../../charts/echarts.ts';
import { palette } from '../../theme.ts';
import { markOf, variogramOption } from './variogram-option.ts';

const { variograms } = defineProps<{ variograms: FieldCheck['variograms'] }>();
const option = computed(() => variogramOption(variograms, palette.value));
</script>

<template>
  <figure>
    <div class="key help">
      <span v-for="({ label }, index) in variograms" :key="label">
        <DirectionMark :angle="markOf(index)" /> {{ label }}
      </span>
    </div>
    <div class="area" role="img" aria-label="Measured and theoretical variogram, by direction">
      <EChart
        :option="option"
        :update-options="{ notMerge: true }"
        :init-options="{ renderer: 'svg' }"
        autoresize
      />
    </div>
    <figcaption class="help">Lines are theory. One realisation strays at long lags.</figcaption>
  </figure>
</template>

<style scoped>
.key {
  display: flex;
  flex-wrap: wrap;
  justify-content: end;
  gap: 0 8px;
  font-size: 10.5px;
  letter-spacing: -0.02em;
}
.area {
  height: clamp(168px, 45vh - 150px, 340px);
}
</style>
