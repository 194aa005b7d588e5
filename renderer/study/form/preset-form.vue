<script setup lang="ts">
import { STUDY_PARAMETERS } from '#shared/study/facts.ts';
import type { LimitPlan, SpotPlan } from '#shared/study/plan.ts';
import NumberField from '../../controls/number-field.vue';
import PanelSection from '../../controls/panel-section.vue';
import SettingsForm from '../../controls/settings-form.vue';
import StudyPictures from '../study-pictures.vue';
import BackgroundFields from './background-fields.vue';

const plan = defineModel<LimitPlan | SpotPlan>({ required: true });
</script>

<template>
  <section aria-label="Settings">
    <PanelSection title="Settings">
      <SettingsForm
        live
        :parameters="STUDY_PARAMETERS[plan.kind]"
        :settings="plan.settings"
        @change="plan = { ...plan, settings: $event }"
      />
      <BackgroundFields v-if="plan.kind === 'spots'" v-model="plan" />
      <NumberField
        label="Seed"
        :value="plan.seed"
        :whole-from="0"
        @change="plan = { ...plan, seed: $event }"
      />
    </PanelSection>
  </section>
  <section class="preview" aria-label="Preview">
    <PanelSection title="One field of each">
      <StudyPictures :plan="plan" />
    </PanelSection>
  </section>
</template>

<style scoped>
.preview {
  --picture: 140px;
  grid-column: span 2;
}
</style>
