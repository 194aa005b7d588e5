<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed, ref, useId, watch } from 'vue';
import { parseNumbers, settingText, type Parameter, type Settings } from '#shared/parameters.ts';
import ChoiceField from './choice-field.vue';
import NumberField from './number-field.vue';

type Value = Settings[string];

const { parameter, value } = defineProps<{ parameter: Parameter; value: Value }>();
const emit = defineEmits<{ change: [value: Value] }>();

const id = useId();
const text = ref('');
const problem = ref('');
/** The user has chosen to give numbers, but has not given them yet. */
const awaitingNumbers = ref(false);
const typed = computed(() => Array.isArray(value) || awaitingNumbers.value);

const choices = computed(() => {
  const { control } = parameter;
  if (control.kind === 'choice') return control.choices;
  if (control.kind !== 'choice-or-numbers') return null;
  return [...control.choices, { value: null, label: control.numbersLabel }];
});

const choice = computed({
  get: () => (typed.value ? null : (value as string | number)),
  set(next) {
    awaitingNumbers.value = next === null;
    if (next !== null) submit(next);
  },
});

function submit(next: Value): void {
  const parsed = parameter.schema.safeParse(next);
  problem.value = parsed.success ? '' : `${parameter.label}: ${parsed.error.issues[0].message}`;
  if (parsed.success && settingText(parsed.data as Value) !== settingText(value))
    emit('change', parsed.data as Value);
}

function submitText(): void {
  const numbers = parseNumbers(text.value);
  if (numbers) submit(numbers);
  else problem.value = 'Give numbers, with commas between them.';
}

watch(
  () => settingText(value),
  (shown) => {
    text.value = Array.isArray(value) ? shown : '';
    problem.value = '';
    awaitingNumbers.value = false;
  },
  { immediate: true },
);
</script>

<template>
  <div class="field">
    <NumberField
      v-if="parameter.control.kind === 'number'"
      :label="parameter.label"
      :value="Number(value)"
      :step="parameter.control.step"
      :described-by="`${id}-help`"
      @change="submit"
    />
    <ChoiceField
      v-else-if="choices"
      v-model="choice"
      :label="parameter.label"
      :choices="choices"
      :described-by="`${id}-help`"
    />
    <label v-else :for="id">{{ parameter.label }}</label>
    <NInput
      v-if="typed"
      v-model:value="text"
      size="small"
      placeholder="Numbers, with commas between them"
      :status="problem ? 'error' : undefined"
      :input-props="{
        id,
        'aria-label': choices?.at(-1)?.label,
        'aria-invalid': problem !== '',
        'aria-describedby': `${id}-help`,
      }"
      @change="submitText"
    />
    <p v-if="problem" class="help problem" role="alert">{{ problem }}</p>
    <p :id="`${id}-help`" class="help">{{ parameter.help }}</p>
  </div>
</template>

<style scoped>
.problem {
  color: var(--danger);
}
</style>
