<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { NButton, NInput } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { parseValues, VALUES_HELP } from '#shared/study/lists.ts';
import type { AccuracyPlan, Source } from '#shared/study/plan.ts';
import ChoiceField from '../../controls/choice-field.vue';
import IconButton from '../../controls/icon-button.vue';
import { usualValues } from './plan-edits.ts';

const { source, labels } = defineProps<{ source: Source; labels: Record<string, string> }>();
const sweep = defineModel<AccuracyPlan['sweep']>({ required: true });

const texts = ref<string[]>([]);
const free = computed(() =>
  Object.keys(labels).filter((name) => sweep.value.every((axis) => axis.name !== name)),
);

const choicesFor = (own: string): { value: string; label: string }[] =>
  Object.entries(labels)
    .filter(([name]) => name === own || free.value.includes(name))
    .map(([value, label]) => ({ value, label }));

const axisOf = (name: string): AccuracyPlan['sweep'][number] => ({
  name,
  values: usualValues(source, name),
});

/** Text that cannot be read leaves no values, so that the study cannot run with earlier ones. */
function submit(index: number): void {
  const values = parseValues(texts.value[index]) ?? [];
  sweep.value = sweep.value.with(index, { ...sweep.value[index], values });
}

watch(
  sweep,
  (axes) =>
    (texts.value = axes.map(({ values }, i) => values.join(', ') || (texts.value[i] ?? ''))),
  { immediate: true },
);
</script>

<template>
  <div v-for="({ name, values }, index) in sweep" :key="index" class="field">
    <div class="row">
      <ChoiceField
        class="grow"
        label-hidden
        :label="`Swept setting ${index + 1}`"
        :choices="choicesFor(name)"
        :model-value="name"
        @update:model-value="sweep = sweep.with(index, axisOf($event))"
      />
      <IconButton
        :icon="X"
        :size="14"
        :label="`Do not sweep ${labels[name]}`"
        @click="sweep = sweep.toSpliced(index, 1)"
      />
    </div>
    <NInput
      v-model:value="texts[index]"
      size="small"
      placeholder="0.1, 0.5, or 0.1:0.9:0.2"
      :status="values.length === 0 ? 'error' : undefined"
      :input-props="{
        'aria-label': `Values of ${labels[name]}`,
        'aria-invalid': values.length === 0,
        spellcheck: false,
      }"
      @change="submit(index)"
      @keydown.enter.prevent="submit(index)"
    />
    <p v-if="values.length === 0" class="help problem">{{ VALUES_HELP }}</p>
  </div>
  <div class="row add">
    <p class="help grow">
      {{ sweep.length > 0 ? 'These values replace the setting’s own.' : 'Nothing is swept.' }}
    </p>
    <NButton
      size="small"
      :disabled="free.length === 0"
      aria-label="Add a sweep"
      @click="sweep = [...sweep, axisOf(free[0])]"
    >
      <template #icon><Plus :size="15" aria-hidden="true" /></template>
      Add
    </NButton>
  </div>
</template>

<style scoped>
.problem {
  color: var(--danger);
}
</style>
