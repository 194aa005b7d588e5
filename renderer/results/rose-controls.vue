<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { Estimate } from '#shared/estimation/estimate.ts';
import type { Settings } from '#shared/parameters.ts';
import ChoiceField from '../controls/choice-field.vue';
import RoseView from './rose-view.vue';

const { estimate, settings } = defineProps<{ estimate: Estimate; settings: Settings }>();
const emit = defineEmits<{ change: [changes: Settings] }>();

const LABELS = ['Compare', 'With'];

const pair = computed(() => (Array.isArray(settings.compare) ? settings.compare : [0, 90]));
const wanted = computed(() => settings.rose === 'on' || Array.isArray(settings.compare));

/** A chosen angle stays in its list even if the region no longer supports it. */
function choicesFor(side: number): { value: number; label: string }[] {
  const angles = new Set([
    ...(estimate.rose?.directions ?? []).map(({ angle }) => angle),
    pair.value[side],
  ]);
  angles.delete(pair.value[1 - side]);
  return [...angles].sort((a, b) => a - b).map((value) => ({ value, label: `${value}°` }));
}
</script>

<template>
  <div class="stack">
    <RoseView :estimate="estimate">
      <div class="row">
        <ChoiceField
          v-for="(label, side) in LABELS"
          :key="label"
          class="grow"
          :label="label"
          :choices="choicesFor(side)"
          :model-value="pair[side]"
          @update:model-value="emit('change', { compare: pair.with(side, $event) })"
        />
      </div>
    </RoseView>
    <p v-if="!wanted" class="help">
      Is the texture rougher one way than another? The rose gives H in every direction in which
      pixels line up, compares any two, and finds the way that the structures run.
    </p>
    <div>
      <NButton
        size="small"
        :type="wanted ? 'default' : 'primary'"
        @click="emit('change', { rose: wanted ? 'off' : 'on', compare: null })"
        >{{ wanted ? 'Remove the rose' : 'Measure every direction' }}</NButton
      >
    </div>
  </div>
</template>
