<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { computed, reactive, ref } from 'vue';
import { fixed } from '#shared/text/numbers.ts';
import ChoiceField from '../../controls/choice-field.vue';
import { isPlainKey } from '../../shell/keyboard.ts';
import type { ColourMapName } from '../../viewer/colour-maps.ts';
import { clamp } from '../../viewer/view.ts';
import type { FieldData } from '../field-data.ts';
import SectionView from './section-view.vue';
import { sectionOf } from './sections.ts';

const { field } = defineProps<{ field: FieldData; colourMap: ColourMapName }>();

const AXES = [0, 1, 2].map((value) => ({ value, label: `Along ${'xyz'[value]}` }));
const STEPS: Partial<Record<string, number>> = { PageUp: -1, PageDown: 1 };

const normal = ref(2);
/** Shares of each side, so that a slice keeps its place when the size changes. */
const places = reactive([0.5, 0.5, 0.5]);
const last = computed(() => field.grid[normal.value] - 1);
const index = computed({
  get: () => Math.round(places[normal.value] * last.value),
  set: (next) => (places[normal.value] = clamp(next / last.value, 0, 1)),
});
const section = computed(() => sectionOf(field, normal.value, index.value));

useEventListener('keydown', (event) => {
  const step = STEPS[event.key];
  // A slider has its own use for these keys.
  if (!step || !isPlainKey(event) || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  index.value += step;
});
</script>

<template>
  <SectionView :section="section" :levels="field.levels" :colour-map="colourMap">
    <div class="stepper row">
      <ChoiceField v-model="normal" class="axis" label="Slice axis" label-hidden :choices="AXES" />
      <input v-model.number="index" class="grow" type="range" aria-label="Slice" :max="last" />
      <span class="place numeric"
        >Slice {{ index + 1 }} of {{ last + 1 }}, {{ 'xyz'[normal] }} =
        {{ fixed(index * section.step, 3) }}</span
      >
    </div>
  </SectionView>
</template>

<style scoped>
.stepper {
  padding: 4px 12px 4px 8px;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
}
.axis {
  width: 92px;
}
.place {
  min-width: 156px;
  font-size: 12px;
  text-align: right;
}
</style>
