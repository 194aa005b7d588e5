<script setup lang="ts">
import { computed } from 'vue';
import type { Simulation } from '#shared/contract/records.ts';
import { catalogue } from '#shared/models/catalogue.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import { detectorParameters } from '#shared/study/accuracy/detector.ts';
import { sweepable } from '#shared/study/accuracy/sweep.ts';
import type { AccuracyPlan } from '#shared/study/plan.ts';
import ChoiceField from '../../controls/choice-field.vue';
import PanelSection from '../../controls/panel-section.vue';
import SettingsForm from '../../controls/settings-form.vue';
import { startOf } from '../../simulate/form/choices.ts';
import ModelForm from '../../simulate/form/model-form.vue';
import EstimatorFields from './estimator-fields.vue';
import SweepFields from './sweep-fields.vue';
import { withSimulation } from './plan-edits.ts';

const plan = defineModel<AccuracyPlan>({ required: true });

const MODELS = Object.entries(catalogue).map(([value, { title }]) => ({ value, label: title }));

const edit = (changes: Partial<AccuracyPlan>): unknown =>
  (plan.value = { ...plan.value, ...changes });

const simulation = computed({
  get: (): Simulation => ({ ...plan.value.source, seed: plan.value.seed, count: null }),
  set: (next) => (plan.value = withSimulation(plan.value, next)),
});
const fixedAmounts = computed(() =>
  Object.fromEntries(
    Object.entries(detectorParameters).filter(([key]) =>
      plan.value.sweep.every(({ name }) => name !== key),
    ),
  ),
);
const rivals = computed(() => {
  const { model, space } = plan.value.source;
  const others = MODELS.filter(
    ({ value }) => value !== model && catalogue[value].spaces.some((one) => one === space),
  );
  return [{ value: null, label: 'No other model' }, ...others];
});
</script>

<template>
  <section aria-label="Model">
    <PanelSection title="Model">
      <ChoiceField
        label="Model"
        label-hidden
        :choices="MODELS"
        :model-value="plan.source.model"
        @update:model-value="simulation = { ...startOf($event), seed: plan.seed }"
      />
    </PanelSection>
    <ModelForm v-model="simulation" class="model-form" />
  </section>
  <section aria-label="Sweep and detector">
    <PanelSection title="Sweep">
      <SweepFields
        :model-value="plan.sweep"
        :source="plan.source"
        :labels="sweepable(plan.source)"
        @update:model-value="edit({ sweep: $event })"
      />
      <ChoiceField
        label="Compare with"
        :choices="rivals"
        :model-value="plan.versus"
        @update:model-value="edit({ versus: $event })"
      />
    </PanelSection>
    <PanelSection v-if="!isCurved(plan.source.space)" title="Noise, blur and quantisation">
      <SettingsForm
        class="amounts"
        live
        :parameters="fixedAmounts"
        :settings="plan.detector"
        @change="edit({ detector: $event })"
      />
    </PanelSection>
  </section>
  <section aria-label="Estimators">
    <EstimatorFields
      :model-value="plan.estimators"
      :source="plan.source"
      @update:model-value="edit({ estimators: $event })"
    />
  </section>
</template>

<style scoped>
.model-form {
  margin-top: -20px;
}
/* The list above it names the model already. */
.model-form :deep(header h2) {
  display: none;
}
.amounts :deep(fieldset > .field) {
  grid-template-columns: minmax(0, 1fr) 84px;
  align-items: center;
}
</style>
