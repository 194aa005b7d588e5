<script setup lang="ts">
import { computed } from 'vue';
import type { Image, Region } from '#shared/contract/records.ts';
import NumberField from '../controls/number-field.vue';
import { useRegions } from '../stores/regions.ts';
import { shapeText } from '../text/facts.ts';
import { asStretch, stretchAt } from './stretches.ts';

const { region, image } = defineProps<{ region: Region; image: Image }>();

const regions = useRegions();
const stretch = computed(() => asStretch(region.shape));

/** A later start shortens a stretch that would otherwise run off the end. */
function set(x: number, width: number): void {
  const length = image.header.width;
  regions.edit({ shape: stretchAt(x, Math.min(width, length - x), length) });
}
</script>

<template>
  <template v-if="stretch">
    <div class="row">
      <NumberField
        label="First sample"
        :whole-from="0"
        :value="stretch.x"
        @change="set($event, stretch.width)"
      />
      <NumberField
        label="Samples"
        :whole-from="1"
        :value="stretch.width"
        @change="set(stretch.x, $event)"
      />
    </div>
    <p class="help">Samples are counted from 0.</p>
  </template>
  <p v-else class="help">{{ shapeText(region.shape) }}</p>
</template>
