<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { NButton, NPopover } from 'naive-ui';
import { computed, ref, useTemplateRef } from 'vue';
import ChoiceField from '../controls/choice-field.vue';
import NumberField from '../controls/number-field.vue';
import { roundBelow } from '../text/numbers.ts';
import { COLOUR_MAP_CHOICES } from './colour-maps.ts';
import { levelsAround } from './levels.ts';
import { usePicture } from './picture-store.ts';

const picture = usePicture();
const open = ref(false);
const opener = useTemplateRef('opener');

const width = computed(() => picture.levels.high - picture.levels.low);
const centre = computed(() => (picture.levels.high + picture.levels.low) / 2);
const short = (value: number): number => Number(value.toPrecision(6));

function set(level: number, window: number): void {
  if (window > 0) picture.chosenLevels = levelsAround(level, window);
}

function close(): void {
  open.value = false;
  opener.value?.querySelector('button')?.focus();
}
</script>

<template>
  <div ref="opener" @keydown.esc="close">
    <NPopover
      v-model:show="open"
      trigger="click"
      placement="bottom-end"
      :to="false"
      :show-arrow="false"
    >
      <template #trigger>
        <NButton quaternary size="small" :aria-expanded="open">
          <template #icon><SlidersHorizontal :size="15" /></template>
          Display
        </NButton>
      </template>
      <div class="stack options" role="group" aria-label="Display">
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
        <NButton size="small" @click="picture.chosenLevels = null"
          >Automatic window and level</NButton
        >
        <p class="help">These change the display only. H is measured on the image’s own values.</p>
      </div>
    </NPopover>
  </div>
</template>

<style scoped>
.options {
  width: 240px;
  padding: 4px 0;
}
</style>
