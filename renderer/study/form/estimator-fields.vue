<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { estimatorsOn } from '#shared/study/accuracy/estimators-on.ts';
import { changedSettings } from '#shared/study/accuracy/names.ts';
import type { AccuracyPlan, Source } from '#shared/study/plan.ts';
import ChoiceField from '../../controls/choice-field.vue';
import IconButton from '../../controls/icon-button.vue';
import PanelSection from '../../controls/panel-section.vue';
import SettingsForm from '../../controls/settings-form.vue';

const { source } = defineProps<{ source: Source }>();
const chosen = defineModel<AccuracyPlan['estimators']>({ required: true });

const estimators = computed(() => estimatorsOn(source));
const methods = computed(() =>
  Object.entries(estimators.value).map(([value, { title }]) => ({ value, label: title })),
);

function add(): void {
  const unused = methods.value.find(({ value }) =>
    chosen.value.every(({ method }) => method !== value),
  );
  chosen.value = [...chosen.value, { method: (unused ?? methods.value[0]).value, settings: {} }];
}
</script>

<template>
  <PanelSection title="Estimators">
    <div
      v-for="({ method, settings }, index) in chosen"
      :key="index"
      class="stack one"
      role="group"
      :aria-label="`Estimator ${index + 1}`"
    >
      <div class="row">
        <ChoiceField
          class="grow"
          label="Estimator"
          label-hidden
          :choices="methods"
          :model-value="method"
          @update:model-value="chosen = chosen.with(index, { method: $event, settings: {} })"
        />
        <IconButton
          :icon="X"
          :size="14"
          :label="`Remove estimator ${index + 1}`"
          :disabled="chosen.length === 1"
          @click="chosen = chosen.toSpliced(index, 1)"
        />
      </div>
      <details>
        <summary class="help">
          {{
            changedSettings({ method, settings }, chosen, source).join('; ') || 'Default settings'
          }}
        </summary>
        <SettingsForm
          :key="method"
          live
          :parameters="estimators[method].parameters"
          :settings="settings"
          @change="chosen = chosen.with(index, { method, settings: $event })"
        />
      </details>
    </div>
    <div class="row">
      <p class="help grow">All measure the same fields.</p>
      <NButton size="small" aria-label="Add an estimator" @click="add">
        <template #icon><Plus :size="15" aria-hidden="true" /></template>
        Add
      </NButton>
    </div>
  </PanelSection>
</template>

<style scoped>
.one {
  gap: 6px;
  padding: 8px 6px 8px 10px;
  border: 1px solid var(--line);
  border-radius: 8px;
}
.one summary {
  cursor: pointer;
}
.one details > div {
  padding: 8px 4px 2px 0;
}
</style>
