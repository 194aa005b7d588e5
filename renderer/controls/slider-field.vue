<script setup lang="ts">
import { computed, onUnmounted } from 'vue';
import type { Range } from '#shared/parameters.ts';
import NumberField from './number-field.vue';
import { sliderScale } from './slider-scale.ts';

const { range } = defineProps<{
  label: string;
  value: number;
  range: Range;
  describedBy: string;
}>();
const emit = defineEmits<{ change: [value: number]; sliding: [moving: boolean] }>();

const scale = computed(() => sliderScale(range));
let moving = false;

function slide({ target }: Event): void {
  moving = true;
  emit('sliding', true);
  emit('change', scale.value.valueAt((target as HTMLInputElement).valueAsNumber));
}

/** Not on `change`, which comes with every repeat of a key that is held down. */
function release(): void {
  if (moving) emit('sliding', false);
  moving = false;
}

onUnmounted(release);
</script>

<template>
  <div class="slider">
    <NumberField
      class="typed"
      :label="label"
      :value="Number(value.toPrecision(6))"
      :step="range.step"
      :described-by="describedBy"
      @change="emit('change', $event)"
    />
    <input
      type="range"
      :aria-label="`${label}, slider`"
      :aria-valuetext="String(value)"
      :aria-describedby="describedBy"
      :min="scale.min"
      :max="scale.max"
      :step="scale.step"
      :value="scale.positionOf(value)"
      @input="slide"
      @pointerup="release"
      @pointercancel="release"
      @keyup="release"
      @blur="release"
    />
  </div>
</template>

<style scoped>
.typed {
  grid-template-columns: minmax(0, 1fr) 84px;
  align-items: center;
}
input {
  display: block;
  width: 100%;
  height: 20px;
  margin: 2px 0 0;
  outline-offset: 0;
}
</style>
