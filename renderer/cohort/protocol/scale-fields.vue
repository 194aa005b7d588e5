<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '#shared/text/numbers.ts';
import NumberField from '../../controls/number-field.vue';
import { useCohort } from '../cohort-store.ts';
import { commonScales } from './defaults.ts';
import { useProtocol } from './protocol-store.ts';

const LEAST_MM = 1e-4;

const cohort = useCohort();
const protocol = useProtocol();
const common = computed(() => commonScales(cohort.rows));
const scales = computed(() => protocol.draft.scalesMm);

const help = computed(() => {
  if (!common.value) return 'No image here gives the size of its pixels.';
  const unknown = cohort.rows.filter((row) => row.imageId && !row.excluded && !row.pixelSpacingMm);
  const loss = ` Without a pixel size, ${counted(unknown.length, 'row')} cannot be measured this way.`;
  return `Different detectors then measure the same detail.${unknown.length > 0 ? loss : ''}`;
});

/** The other end gives way, so that the range is never empty. */
function move(end: 'from' | 'to', wanted: number, [from, to]: [number, number]): void {
  const value = Math.max(LEAST_MM, wanted);
  if (end === 'from') protocol.edit({ scalesMm: [value, to > value ? to : 2 * value] });
  else protocol.edit({ scalesMm: [from < value ? from : value / 2, value] });
}
</script>

<template>
  <div class="field">
    <label class="row tick">
      <input
        type="checkbox"
        aria-describedby="scales-help"
        :checked="scales !== null"
        :disabled="!scales && !common"
        @change="protocol.edit({ scalesMm: scales ? null : common })"
      />
      Give the scales in mm
    </label>
    <div v-if="scales" class="row">
      <NumberField
        label="From (mm)"
        :value="scales[0]"
        :step="0.05"
        @change="move('from', $event, scales)"
      />
      <NumberField
        label="To (mm)"
        :value="scales[1]"
        :step="0.05"
        @change="move('to', $event, scales)"
      />
    </div>
    <p id="scales-help" class="help">{{ help }}</p>
  </div>
</template>

<style scoped>
.tick {
  gap: 6px;
}
input {
  margin: 0;
}
</style>
