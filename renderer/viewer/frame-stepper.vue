<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import IconButton from '../controls/icon-button.vue';
import { useRegions } from '../stores/regions.ts';

defineProps<{ frames: number }>();

const regions = useRegions();
const slide = (event: Event): void =>
  regions.showFrame((event.target as HTMLInputElement).valueAsNumber - 1);
</script>

<template>
  <div class="stepper row">
    <IconButton
      :icon="ChevronLeft"
      label="Previous frame"
      shortcut="PageUp"
      @click="regions.showFrame(regions.frame - 1)"
    />
    <input
      class="grow"
      type="range"
      aria-label="Frame"
      min="1"
      :max="frames"
      :value="regions.frame + 1"
      @input="slide"
    />
    <IconButton
      :icon="ChevronRight"
      label="Next frame"
      shortcut="PageDown"
      @click="regions.showFrame(regions.frame + 1)"
    />
    <span class="count numeric">Frame {{ regions.frame + 1 }} of {{ frames }}</span>
  </div>
</template>

<style scoped>
.stepper {
  padding: 3px 12px 3px 8px;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
}
.count {
  min-width: 104px;
  font-size: 12px;
  text-align: right;
}
</style>
