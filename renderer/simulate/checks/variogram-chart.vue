<script setup lang="ts">
import { computed } from 'vue';
import type { DrawnField } from '#shared/contract/fields.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import ChartDrawing from '../../charts/chart-drawing.vue';
import ChartKey from '../../charts/chart-key.vue';
import DirectionMark from '../../charts/direction-mark.vue';
import { palette } from '../../theme.ts';
import { markOf, variogramOption } from './variogram-option.ts';

const { drawn } = defineProps<{ drawn: Omit<DrawnField, 'field'> }>();

const option = computed(() => {
  const { simulation, check } = drawn;
  const x = isCurved(simulation.space) ? 'Geodesic distance' : 'Distance (longest side = 1)';
  const y = check.stability ? 'Squared scale' : 'Mean squared increment';
  return variogramOption(check.variograms, [x, y], palette.value);
});

const remark = computed(() => {
  const { simulation, check, notes } = drawn;
  if ((check.stability ?? 2) === 2) return 'One realisation strays at long lags.';
  // Where the construction is automatic, a note names it.
  const mixed = [simulation.settings.construction, ...notes].some((text) =>
    /sub-gaussian/i.test(`${text}`),
  );
  return mixed
    ? 'One sub-Gaussian realisation sits above or below them by its random factor, with the same slope.'
    : 'Stable increments have no variance, so their scale is measured from logarithms.';
});
</script>

<template>
  <figure>
    <ChartKey class="key" name="Variogram">
      <span v-for="({ label }, index) in drawn.check.variograms" :key="label">
        <DirectionMark :angle="markOf(index)" /> {{ label }}
      </span>
    </ChartKey>
    <ChartDrawing
      class="area"
      :option="option"
      label="Measured and theoretical variogram, by direction"
    />
    <figcaption class="help" data-note>Lines are theory. {{ remark }}</figcaption>
  </figure>
</template>

<style scoped>
figure .key {
  --key-gap: 6px;
  font-size: 10.5px;
  letter-spacing: -0.02em;
}
.area {
  height: clamp(168px, 45vh - 150px, 340px);
}
</style>
