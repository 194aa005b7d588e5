<script setup lang="ts">
import type { Region } from '#shared/contract/records.ts';
import { estimators } from '#shared/estimation/registry.ts';
import ChoiceField from '../controls/choice-field.vue';
import SettingsForm from '../controls/settings-form.vue';
import { useRegions } from '../stores/regions.ts';

defineProps<{ region: Region }>();

const regions = useRegions();
const methods = Object.entries(estimators).map(([value, { title }]) => ({ value, label: title }));
</script>

<template>
  <ChoiceField
    v-if="methods.length > 1"
    label="Method"
    :choices="methods"
    :model-value="region.method"
    @update:model-value="regions.edit({ method: $event, settings: {} })"
  />
  <SettingsForm
    :parameters="estimators[region.method]?.parameters ?? {}"
    :settings="region.settings"
    @change="regions.edit({ settings: $event })"
  />
</template>
