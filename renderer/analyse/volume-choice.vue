<script setup lang="ts">
import type { Region } from '#shared/contract/records.ts';
import { VOLUME_METHOD } from '#shared/estimation/estimate-region.ts';
import ChoiceField from '../controls/choice-field.vue';
import { useRegions } from '../stores/regions.ts';

const { region } = defineProps<{ region: Region }>();

const CHOICES = [
  { value: 'one', label: 'The frame on show' },
  { value: 'all', label: 'All frames, in 3D' },
];

const regions = useRegions();

/** A volume keeps the filter and the lags, if the method has them. */
function choose(choice: string): void {
  const kept = region.method === VOLUME_METHOD ? ['order', 'filter', 'lags'] : [];
  const settings = Object.fromEntries(
    Object.entries(region.settings).filter(([name]) => kept.includes(name)),
  );
  regions.edit({
    frame: regions.frame,
    method: VOLUME_METHOD,
    settings: choice === 'all' ? { ...settings, volume: true } : settings,
  });
}
</script>

<template>
  <div class="choice row">
    <span class="muted" aria-hidden="true">Measure</span>
    <ChoiceField
      class="grow"
      label="Measure"
      label-hidden
      :choices="CHOICES"
      :model-value="region.settings.volume ? 'all' : 'one'"
      @update:model-value="choose"
    />
  </div>
</template>

<style scoped>
.choice {
  height: 39px;
  padding: 0 16px;
  border-bottom: 1px solid var(--line);
}
</style>
