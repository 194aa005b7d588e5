<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { settingText, type Parameters, type Settings } from '#shared/parameters.ts';
import ParameterField from './parameter-field.vue';

const {
  parameters,
  settings,
  axes = 1,
} = defineProps<{
  parameters: Parameters;
  settings: Settings;
  /** How many numbers a per-axis setting has. */
  axes?: number;
  /** For a form whose owner has presets, and shows refusals: refused values are passed on too. */
  live?: boolean;
}>();
const emit = defineEmits<{ change: [settings: Settings]; sliding: [moving: boolean] }>();

const initial = computed(
  () =>
    Object.fromEntries(
      Object.entries(parameters).map(([name, one]) => [name, one.initial]),
    ) as Settings,
);
const values = computed(() => ({ ...initial.value, ...settings }));
/** New fields after a reset, so that text which was refused goes too. */
const resets = ref(0);

const replacementOf = (name: string): string | undefined =>
  Object.entries(parameters).find(
    ([other, { replaces }]) => replaces === name && values.value[other] !== null,
  )?.[1].label;

function reset(): void {
  resets.value++;
  const changed = Object.entries(initial.value).some(
    ([name, value]) => settingText(value) !== settingText(values.value[name]),
  );
  if (changed) emit('change', initial.value);
}
</script>

<template>
  <div class="stack">
    <ParameterField
      v-for="(parameter, name) in parameters"
      :key="`${name} ${resets}`"
      :parameter="parameter"
      :value="values[name]"
      :axes="axes"
      :lenient="live"
      :replaced-by="replacementOf(name)"
      @sliding="emit('sliding', $event)"
      @change="emit('change', { ...values, [name]: $event })"
    />
    <div v-if="!live"><NButton size="small" @click="reset">Reset to defaults</NButton></div>
  </div>
</template>
