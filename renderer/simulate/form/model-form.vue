<script setup lang="ts">
import { Dices } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { Simulation } from '#shared/contract/records.ts';
import { models } from '#shared/models/registry.ts';
import { methodsOn } from '#shared/models/request.ts';
import type { Settings } from '#shared/parameters.ts';
import type { FlatSpace } from '#shared/spaces/grid.ts';
import ChoiceField from '../../controls/choice-field.vue';
import NumberField from '../../controls/number-field.vue';
import PanelSection from '../../controls/panel-section.vue';
import SettingsForm from '../../controls/settings-form.vue';
import { capitalised } from '../../text/names.ts';
import { byMethod, edited, methodOf, onSpace, presetOf, withPreset } from './choices.ts';
import SizeFields from './size-fields.vue';

const simulation = defineModel<Simulation>({ required: true });
const emit = defineEmits<{ sliding: [moving: boolean] }>();

/** New seeds are short enough to note down. */
const SEEDS = 1_000_000;

const model = computed(() => models[simulation.value.model]);
const space = computed(() => simulation.value.space as FlatSpace);
const method = computed(() => model.value.methods[methodOf(simulation.value)]);
const preset = computed(() => presetOf(simulation.value));

const presets = computed(() => [
  ...Object.entries(model.value.presets).map(([value, { label }]) => ({ value, label })),
  ...(preset.value === null ? [{ value: null, label: 'Your own settings' }] : []),
]);
const spaces = computed(() =>
  model.value.spaces.map((value) => ({ value, label: capitalised(value) })),
);
const methods = computed(() => [
  { value: null, label: 'Automatic' },
  ...Object.entries(methodsOn(model.value, space.value)).map(([value, { title }]) => ({
    value,
    label: title,
  })),
]);

function edit(changes: Partial<Simulation>): void {
  simulation.value = edited(simulation.value, changes);
}

const set = (settings: Settings): void =>
  edit({ settings: { ...simulation.value.settings, ...settings } });

const newSeed = (): void =>
  edit({ seed: (simulation.value.seed + 1 + Math.floor(Math.random() * (SEEDS - 1))) % SEEDS });
</script>

<template>
  <div :key="simulation.model">
    <div class="stack model">
      <header>
        <h2>{{ model.title }}</h2>
        <p class="help">{{ model.summary }}</p>
      </header>
      <ChoiceField
        label="Preset"
        :choices="presets"
        :model-value="preset"
        @update:model-value="$event && (simulation = withPreset(simulation, $event))"
      />
      <SettingsForm
        live
        :parameters="model.parameters"
        :settings="simulation.settings"
        :axes="simulation.size.length"
        @change="set"
        @sliding="emit('sliding', $event)"
      />
      <div class="row seed">
        <NumberField
          label="Seed"
          :value="simulation.seed"
          :whole-from="0"
          @change="edit({ seed: $event })"
        />
        <NButton size="small" @click="newSeed">
          <template #icon><Dices :size="15" aria-hidden="true" /></template>
          New seed
        </NButton>
      </div>
    </div>
    <PanelSection title="Grid and method">
      <ChoiceField
        v-if="spaces.length > 1"
        label="Space"
        :choices="spaces"
        :model-value="space"
        @update:model-value="simulation = onSpace(simulation, $event)"
      />
      <SizeFields :model-value="simulation.size" @update:model-value="edit({ size: $event })" />
      <ChoiceField
        label="Method"
        :choices="methods"
        :model-value="simulation.method ?? null"
        @update:model-value="simulation = byMethod(simulation, $event ?? undefined)"
      />
      <SettingsForm
        v-if="method.parameters"
        live
        :parameters="method.parameters"
        :settings="simulation.settings"
        :axes="simulation.size.length"
        @change="set"
        @sliding="emit('sliding', $event)"
      />
    </PanelSection>
  </div>
</template>

<style scoped>
.model {
  padding: 11px 16px 14px;
}
h2 {
  font-size: 15px;
}
.seed {
  align-items: end;
}
</style>
