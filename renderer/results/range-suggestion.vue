<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { Survey } from '#shared/estimation/survey-schema.ts';
import { fixed, scaleText } from '#shared/text/numbers.ts';

const { suggestion, lags, unit } = defineProps<{
  suggestion: Survey['suggestion'];
  /** Those that are fitted now. */
  lags: number[];
  unit: string;
}>();
const emit = defineEmits<{ accept: [lags: number[]] }>();

const REASONS = {
  'none-straight': 'No range is straight, so no single H describes this.',
  'too-small': 'There are too few values to tell which range is straight.',
};

const range = computed(() => (typeof suggestion === 'string' ? null : suggestion));
const taken = computed(() => range.value?.lags.join() === lags.join());
const text = computed(() => {
  if (typeof suggestion === 'string') return REASONS[suggestion];
  const { from, to, hurst } = suggestion;
  return `Straight at ${scaleText(from)} to ${scaleText(to)} ${unit}: H = ${fixed(hurst, 2)}`;
});
</script>

<template>
  <div class="row suggestion" data-testid="suggestion">
    <p class="grow">{{ text }}</p>
    <!-- Not `disabled`, which would take the keyboard's focus away on a press. -->
    <NButton
      v-if="range"
      size="tiny"
      :quaternary="taken"
      :aria-disabled="taken"
      @click="taken || emit('accept', range.lags)"
      >{{ taken ? 'In use' : 'Use this range' }}</NButton
    >
  </div>
</template>

<style scoped>
.suggestion {
  min-height: 22px;
  font-size: 12px;
}
</style>
