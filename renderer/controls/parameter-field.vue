<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed, ref, useId, watch } from 'vue';
import { parseNumbers, settingText } from '#shared/parameters.ts';
import type { Parameter, Picture, Settings } from '#shared/parameters.ts';
import ChoiceField from './choice-field.vue';
import NumberField from './number-field.vue';
import PictureField from './picture-field.vue';
import SliderField from './slider-field.vue';

type Value = Settings[string];

const { parameter, value, axes, lenient, replacedBy } = defineProps<{
  parameter: Parameter;
  value: Value;
  axes: number;
  /** Passes on a value that the schema refuses, besides saying what is wrong with it. */
  lenient: boolean;
  /** The label of the setting that is used in place of this one. */
  replacedBy: string | undefined;
}>();
const emit = defineEmits<{ change: [value: Value]; sliding: [moving: boolean] }>();

const id = useId();
const help = `${id}-help`;
const text = ref('');
const problem = ref('');
/** The user has chosen to give numbers, but has not given them yet. */
const awaitingNumbers = ref(false);
const control = computed(() => parameter.control);
const isFormula = computed(() => control.value.kind === 'formula');
const typed = computed(() =>
  control.value.kind === 'choice-or-numbers'
    ? Array.isArray(value) || awaitingNumbers.value
    : control.value.kind === 'numbers' || isFormula.value,
);

const hasNumber = computed(
  () => control.value.kind === 'choice-or-number' && typeof value === 'number',
);

const choices = computed(() => {
  const { control } = parameter;
  if (control.kind === 'choice') return control.choices;
  if (control.kind === 'choice-or-number') {
    return [...control.choices, { value: null, label: control.numberLabel }];
  }
  if (control.kind !== 'choice-or-numbers') return null;
  return [...control.choices, { value: null, label: control.numbersLabel }];
});

const choice = computed({
  get: () => (typed.value || hasNumber.value ? null : (value as string | number)),
  set(next) {
    // A number has to start somewhere.
    if (next === null && control.value.kind === 'choice-or-number') return submit(1);
    awaitingNumbers.value = next === null;
    if (next !== null) submit(next);
  },
});

const byAxis = computed(() => {
  const given = [value].flat().map(Number);
  return Array.from({ length: axes }, (_, axis) => given[axis] ?? given[0]);
});

/** Returns the value as the schema reads it, or undefined if it is refused. */
function check(next: Value): Value | undefined {
  const parsed = parameter.schema.safeParse(next);
  problem.value = parsed.success ? '' : `${parameter.label}: ${parsed.error.issues[0].message}`;
  return parsed.data as Value | undefined;
}

function submit(next: Value): void {
  const checked = check(next);
  if (checked === undefined && !lenient) return;
  const taken = checked === undefined ? next : checked;
  if (settingText(taken) !== settingText(value)) emit('change', taken);
}

function submitText(): void {
  if (isFormula.value) return submit(text.value);
  if (parameter.initial === null && text.value.trim() === '') return submit(null);
  const numbers = parseNumbers(text.value);
  if (numbers) submit(numbers);
  else problem.value = 'Give numbers, with commas between them.';
}

function takePicture(picture: Picture | null): void {
  problem.value = '';
  emit('change', picture);
}

watch(
  () => settingText(value),
  (shown) => {
    text.value = Array.isArray(value) || (isFormula.value && value !== null) ? shown : '';
    problem.value = '';
    awaitingNumbers.value = false;
    if (lenient && control.value.kind !== 'picture') check(value);
  },
  { immediate: true },
);
</script>

<template>
  <fieldset class="field" :disabled="replacedBy !== undefined && !problem">
    <SliderField
      v-if="control.kind === 'number' && control.slider"
      :label="parameter.label"
      :value="Number(value)"
      :range="control"
      :described-by="help"
      @change="submit"
      @sliding="emit('sliding', $event)"
    />
    <NumberField
      v-else-if="control.kind === 'number'"
      :label="parameter.label"
      :value="Number(value)"
      :step="control.step"
      :described-by="help"
      @change="submit"
    />
    <template v-else-if="control.kind === 'per-axis'">
      <SliderField
        v-for="(one, axis) in byAxis"
        :key="axis"
        :label="`${parameter.label} along ${'xyz'[axis]}`"
        :value="one"
        :range="control"
        :described-by="help"
        @change="submit(byAxis.with(axis, $event))"
        @sliding="emit('sliding', $event)"
      />
    </template>
    <PictureField
      v-else-if="control.kind === 'picture'"
      :label="parameter.label"
      :value="value as Picture"
      :described-by="help"
      @change="takePicture"
      @fail="problem = $event"
    />
    <ChoiceField
      v-else-if="choices"
      v-model="choice"
      :label="parameter.label"
      :choices="choices"
      :described-by="help"
    />
    <label v-else :for="id">{{ parameter.label }}</label>
    <NumberField
      v-if="hasNumber && control.kind === 'choice-or-number'"
      :label="control.numberLabel"
      :value="Number(value)"
      :step="control.step"
      :described-by="help"
      @change="submit"
    />
    <NInput
      v-if="typed"
      v-model:value="text"
      size="small"
      :class="{ formula: isFormula }"
      :type="isFormula ? 'textarea' : 'text'"
      :autosize="isFormula && { minRows: 1, maxRows: 6 }"
      :placeholder="isFormula ? 'A formula' : (parameter.placeholder ?? 'Numbers, such as 1, 2, 4')"
      :status="problem ? 'error' : undefined"
      :input-props="{
        id,
        spellcheck: false,
        'aria-label': choices?.at(-1)?.label,
        'aria-invalid': problem !== '',
        'aria-describedby': help,
      }"
      @change="submitText"
      @keydown.enter.prevent="submitText"
    />
    <p v-if="problem" class="help problem" role="alert">{{ problem }}</p>
    <p :id="help" class="help">
      {{ replacedBy ? `Not used while “${replacedBy}” is given.` : parameter.help }}
    </p>
  </fieldset>
</template>

<style scoped>
fieldset {
  margin: 0;
  padding: 0;
  border: 0;
}
fieldset:disabled > :not(.help) {
  opacity: 0.45;
}
.formula {
  font:
    12px ui-monospace,
    monospace;
}
.problem {
  color: var(--danger);
  overflow-wrap: anywhere;
}
</style>
