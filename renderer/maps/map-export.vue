<script setup lang="ts">
import { Download } from '@lucide/vue';
import { ref, watch } from 'vue';
import type { MapFormat } from '#shared/contract/maps.ts';
import ActionButton from '../controls/action-button.vue';
import ChoiceField from '../controls/choice-field.vue';
import { EXPORT_FORMATS } from '../simulate/export-formats.ts';
import PopoverButton from '../viewer/popover-button.vue';
import { useMap } from './map-store.ts';

const FORMATS = (Object.keys(EXPORT_FORMATS) as MapFormat[]).map((value) => ({
  value,
  label: `${EXPORT_FORMATS[value].label} (.${value})`,
}));

const store = useMap();
const format = ref<MapFormat>('tif');
const notes = ref<string[]>([]);
watch([format, () => store.map], () => (notes.value = []));

/** Notes hold the way back from grey levels to H, so they stay up to be copied. */
async function save(close: () => void): Promise<void> {
  notes.value = await store.save(format.value);
  if (notes.value.length === 0) close();
}
</script>

<template>
  <PopoverButton v-slot="{ close }" label="Export" :icon="Download" placement="top-end">
    <ChoiceField v-model="format" label="Map format" :choices="FORMATS" />
    <p v-if="format === 'png'" class="help">
      PNG cannot hold H itself. It is scaled to grey levels, and undefined pixels become 0.
    </p>
    <p v-else class="help">H at every pixel of the image, and NaN where it is undefined.</p>
    <p v-for="note in notes" :key="note" class="note" role="status">{{ note }}</p>
    <ActionButton type="primary" :action="() => save(close)"> Export the map </ActionButton>
  </PopoverButton>
</template>

<style scoped>
.note {
  font-size: 12px;
  overflow-wrap: anywhere;
}
</style>
