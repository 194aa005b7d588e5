<script setup lang="ts">
import { computed } from 'vue';
import { VOLUME_METHOD } from '#shared/estimation/estimate-region.ts';
import { canBeVolume } from '#shared/estimation/volume/slices.ts';
import ChoiceField from '../../controls/choice-field.vue';
import NumberField from '../../controls/number-field.vue';
import { useLibrary } from '../../stores/library.ts';
import { useProtocol } from './protocol-store.ts';

const CHOICES = [
  { value: 'one', label: 'One frame' },
  { value: 'all', label: 'All frames, in 3D' },
];

const library = useLibrary();
const protocol = useProtocol();
const inVolume = computed(() => protocol.draft.settings.volume === true);
const hasVolumes = computed(() => library.images.some(({ header }) => canBeVolume(header)));
const hasFrames = computed(() => library.images.some(({ header }) => header.frames > 1));

function choose(choice: string): void {
  const settings = choice === 'all' ? { volume: true } : undefined;
  protocol.edit({ frame: 0, method: VOLUME_METHOD, settings: { ...settings } });
}
</script>

<template>
  <div v-if="hasFrames || inVolume || protocol.draft.frame > 0" class="row">
    <ChoiceField
      v-if="hasVolumes || inVolume"
      class="grow"
      label="Of a series or a stack"
      :choices="CHOICES"
      :model-value="inVolume ? 'all' : 'one'"
      @update:model-value="choose"
    />
    <NumberField
      v-if="!inVolume"
      label="Frame"
      :value="protocol.draft.frame + 1"
      :whole-from="1"
      @change="protocol.edit({ frame: $event - 1 })"
    />
  </div>
</template>
