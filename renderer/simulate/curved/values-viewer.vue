<script setup lang="ts">
import { computed } from 'vue';
import type { Geometry } from '#shared/contract/fields.ts';
import { showField } from '#shared/raster/shown-field.ts';
import { fieldData } from '../field-data.ts';
import ViewerFrame from '../views/viewer-frame.vue';

const { values, geometry } = defineProps<{
  /** One for each point. */
  values: ArrayLike<number>;
  /** From `geometryOf`. */
  geometry: Geometry;
}>();

const field = computed(() => {
  const shown = showField([values.length], Float64Array.from(values), Infinity);
  return fieldData({ ...shown, geometry }, shown.size);
});
</script>

<!-- Any values on a space that is not flat, with its views and tools. It fills a flex column. -->
<template>
  <ViewerFrame :field="field" />
</template>
