<script setup lang="ts">
import { Download } from '@lucide/vue';
import { ref } from 'vue';
import type { FieldFormat } from '#shared/contract/fields.ts';
import ActionButton from '../controls/action-button.vue';
import ChoiceField from '../controls/choice-field.vue';
import { EXPORT_FORMATS } from '../simulate/export-formats.ts';
import PopoverButton from '../viewer/popover-button.vue';
import { useMap } from './map-store.ts';

const FORMATS = (Object.keys(EXPORT_FORMATS) as FieldFormat[]).map((value) => ({
  value,
  label: `${EXPORT_FORMATS[value].label} (.${value})`,
}));

const store = useMap();
const format = ref<FieldFormat>('tif');
</script>

<template>
  <PopoverButton v-slot="{ close }" label="Export" :icon="Download" placement="top-end">
    <ChoiceField v-model="format" label="Map format" :choices="FORMATS" />
    <p v-if="format === 'png'" class="help">
      PNG cannot hold H itself. It is scaled to grey levels, and undefined pixels become 0.
    </p>
    <p v-else class="help">H at every pixel of the image, and NaN where it is undefined.</p>
    <ActionButton type="primary" :action="() => store.save(format).then(close)">
      Export the map
    </ActionButton>
  </PopoverButton>
</template>
