<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { roundBelow } from '#shared/text/numbers.ts';
import ChoiceField from '../controls/choice-field.vue';
import NumberField from '../controls/number-field.vue';
import { COLOUR_MAP_CHOICES } from './colour-maps.ts';
import { levelsAround } from './levels.ts';
import { usePicture } from './picture-store.ts';
import PopoverButton from './popover-button.vue';

const picture = usePicture();

const width = computed(() => picture.levels.high - picture.levels.low);
const centre = computed(() => (picture.levels.high + picture.levels.low) / 2);
const short = (value: number): number => Number(value.toPrecision(6));

function set(level: number, window: number): void {
  if (window > 0) picture.chosenLevels = levelsAround(level, window);
}
</script>

<template>
  <PopoverButton label="Display" :icon="SlidersHorizontal" placement="bottom-end">
    <ChoiceField
      v-if="!picture.inColour"
      v-model="picture.colourMap"
      label="Colour map"
      :choices="COLOUR_MAP_CHOICES"
    />
    <div class="row">
      <NumberField
        label="Window"
        :value="short(width)"
        :step="roundBelow(width / 20)"
        @change="set(centre, $event)"
      />
      <NumberField
        label="Level"
        :value="short(centre)"
        :step="roundBelow(width / 20)"
        @change="set($event, width)"
      />
    </div>
    <NButton size="small" @click="picture.chosenLevels = null">Automatic window and level</NButton>
    <p class="help">These change the display only. H is measured on the image’s own values.</p>
  </PopoverButton>
</template>
