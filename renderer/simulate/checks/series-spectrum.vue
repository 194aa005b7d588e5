<script setup lang="ts">
import { computed } from 'vue';
import { EChart } from '../../charts/echarts.ts';
import { counted } from '../../text/numbers.ts';
import { palette } from '../../theme.ts';
import { poweredDegrees, spectrumOption } from './spectrum-option.ts';

const { spectrum } = defineProps<{ spectrum: number[] }>();
const option = computed(() => spectrumOption(spectrum, palette.value));
const zeros = computed(() => spectrum.length - poweredDegrees(spectrum).length);
</script>

<template>
  <figure>
    <div class="area" role="img" aria-label="Power of each degree of the series">
      <EChart
        :option="option"
        :update-options="{ notMerge: true }"
        :init-options="{ renderer: 'svg' }"
        autoresize
      />
    </div>
    <figcaption v-if="zeros > 0" class="help">
      Not drawn: {{ counted(zeros, 'degree') }} with no power.
    </figcaption>
  </figure>
</template>

<style scoped>
.area {
  height: clamp(150px, 40vh - 138px, 300px);
}
</style>
