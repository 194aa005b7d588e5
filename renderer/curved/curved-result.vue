<script setup lang="ts">
import { Save } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import type { Choice } from '#shared/estimation/curved/estimate-curved.ts';
import { knownSettings } from '#shared/estimation/curved/known-settings.ts';
import { curvedEstimators } from '#shared/estimation/curved/registry.ts';
import type { CurvedMeasurement } from '#shared/estimation/curved/schema.ts';
import { THEOREMS } from '#shared/curved/existence.ts';
import type { Parameters } from '#shared/parameters.ts';
import type { CurvedSpace } from '#shared/spaces/point-set.ts';
import ActionButton from '../controls/action-button.vue';
import ChoiceField from '../controls/choice-field.vue';
import FactList from '../controls/fact-list.vue';
import SettingsForm from '../controls/settings-form.vue';
import { call } from '../host/connection.ts';
import WarningList from '../results/warning-list.vue';
import { useLatestAnswer } from '../stores/latest-answer.ts';
import CurvedAnswer from './curved-answer.vue';
import CurvedChart from './curved-chart.vue';
import { curvedFacts } from './facts.ts';
import { keepEstimate } from './keep-estimate.ts';

const { data, usual = undefined } = defineProps<{
  data: CurvedMeasurement['data'];
  /** The method to use unless the user picks one. Left out, it is that which suits the points. */
  usual?: string;
  /** Folds away all but the answer and its warnings. */
  brief?: boolean;
}>();

const choice = shallowRef<Choice>({ settings: {} });
const methods = computed(() => [
  { value: null, label: 'Automatic' },
  ...Object.entries(curvedEstimators)
    .filter(([, { needsGrid }]) => !needsGrid || THEOREMS[data.space as CurvedSpace])
    .map(([value, { title }]) => ({ value, label: title })),
]);
const chosen = computed(() =>
  methods.value.some(({ value }) => value === choice.value.method) ? choice.value : null,
);
const known = computed(() =>
  'model' in data ? knownSettings(chosen.value?.method ?? usual, data) : {},
);
const measurement = computed((): CurvedMeasurement => {
  const asked = chosen.value ?? { ...(usual && { method: usual }), settings: {} };
  return { data, ...asked, settings: { ...asked.settings, ...known.value } };
});

const { answer, current, askAgain } = useLatestAnswer(measurement, (asked) =>
  call('curved.estimate', { measurement: asked }),
);
const outcome = computed(() => answer.value?.outcome);
const estimate = computed(() => (outcome.value?.ok ? outcome.value.value.estimate : null));
const method = computed(() => chosen.value?.method ?? estimate.value?.method);
const toAsk = (parameters: Parameters): Parameters =>
  Object.fromEntries(Object.entries(parameters).filter(([name]) => !(name in known.value)));
</script>

<!-- Measures the data, and follows them as they change. -->
<template>
  <div class="stack" :aria-busy="!current">
    <div v-if="estimate" class="stack" :class="{ outdated: !current }" role="status">
      <CurvedAnswer :estimate="estimate" />
      <WarningList :warnings="estimate.warnings" />
      <div>
        <ActionButton :icon="Save" :disabled="!current" :action="() => keepEstimate(measurement)"
          >Keep this estimate</ActionButton
        >
      </div>
    </div>
    <template v-else-if="current && outcome?.ok === false">
      <p role="alert">{{ outcome.error.message }}</p>
      <div v-if="outcome.error.code === 'cancelled'">
        <ActionButton :action="askAgain">Measure again</ActionButton>
      </div>
    </template>
    <p v-else class="muted" role="status">Measuring H…</p>
    <component :is="brief ? 'details' : 'div'">
      <summary v-if="brief" class="help">Chart and method</summary>
      <div class="stack">
        <template v-if="estimate">
          <CurvedChart :estimate="estimate" :height="180" :class="{ outdated: !current }" />
          <FactList :facts="curvedFacts(estimate)" />
        </template>
        <ChoiceField
          label="Estimator"
          :choices="methods"
          :model-value="chosen?.method ?? null"
          @update:model-value="choice = { method: $event ?? undefined, settings: {} }"
        />
        <SettingsForm
          v-if="method"
          :key="method"
          :parameters="toAsk(curvedEstimators[method].parameters)"
          :settings="chosen?.settings ?? {}"
          @change="choice = { method, settings: $event }"
        />
      </div>
    </component>
  </div>
</template>

<style scoped>
.outdated {
  opacity: 0.5;
}
summary {
  cursor: pointer;
}
details[open] > summary {
  margin-bottom: 6px;
}
</style>
