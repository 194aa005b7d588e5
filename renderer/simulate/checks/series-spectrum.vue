<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '#shared/text/numbers.ts';
import ChartDrawing from '../../charts/chart-drawing.vue';
import ChartKey from '../../charts/chart-key.vue';
import { palette } from '../../theme.ts';
import { poweredDegrees, spectrumOption } from './spectrum-option.ts';

const { spectrum } = defineProps<{ spectrum: number[] }>();
const option = computed(() => spectrumOption(spectrum, palette.value));
const zeros = computed(() => spectrum.length - poweredDegrees(spectrum).length);
</script>

<template>
  <figure>
    <ChartKey name="Spectrum" />
    <ChartDrawing class="area" :option="option" label="Power of each degree of the series" />
    <figcaption v-if="zeros > 0" class="help" data-note>
      Not drawn: {{ counted(zeros, 'degree') }} with no power.
    </figcaption>
  </figure>
</template>

<style scoped>
.area {
  height: clamp(150px, 40vh - 138px, 300px);
}
</style>
