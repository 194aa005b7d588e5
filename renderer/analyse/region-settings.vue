<script setup lang="ts">
import { computed } from 'vue';
import type { Region } from '#shared/contract/records.ts';
import { roseParameters } from '#shared/estimation/anisotropy/settings.ts';
import { VOLUME_METHOD } from '#shared/estimation/estimate-region.ts';
import { splitSettings } from '#shared/estimation/input-settings.ts';
import { estimators } from '#shared/estimation/registry.ts';
import type { Settings } from '#shared/parameters.ts';
import ChoiceField from '../controls/choice-field.vue';
import SettingsForm from '../controls/settings-form.vue';
import { useRegions } from '../stores/regions.ts';

const { region } = defineProps<{ region: Region }>();

const ADVICE: Partial<Record<string, string>> = {
  variations: 'Quick, and gives H by direction. It does not correct for noise or blur.',
  whittle: 'The most precise. It can allow for noise and blur, and tests isotropy.',
  spectrum: 'The slope of the power spectrum, as mammography studies report it.',
  'log-variations': 'For values with spikes or heavy tails, or for H around one point.',
};

const regions = useRegions();

/** How the input is read, which outlasts a change of method and a reset. */
const input = computed(() => splitSettings(region.settings).input as Settings);

const methods = computed(() =>
  Object.entries(estimators)
    .filter(([method]) => !input.value.volume || [VOLUME_METHOD, region.method].includes(method))
    .map(([value, { title }]) => ({ value, label: title })),
);

/** The rose is set beside its chart. */
const parameters = computed(() =>
  Object.fromEntries(
    Object.entries(estimators[region.method]?.parameters ?? {}).filter(
      ([name]) => !(name in roseParameters),
    ),
  ),
);
</script>

<template>
  <div class="field">
    <ChoiceField
      label="Method"
      described-by="method-advice"
      :choices="methods"
      :model-value="region.method"
      @update:model-value="regions.edit({ method: $event, settings: input })"
    />
    <p id="method-advice" class="help">{{ ADVICE[region.method] }}</p>
  </div>
  <SettingsForm
    :key="region.method"
    :parameters="parameters"
    :settings="region.settings"
    @change="regions.edit({ settings: { ...region.settings, ...$event } })"
  />
</template>
