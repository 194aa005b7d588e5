<script setup lang="ts">
import { computed } from 'vue';
import type { Simulation } from '#shared/contract/records.ts';
import { offerOf } from '#shared/models/catalogue.ts';
import type { Settings } from '#shared/parameters.ts';
import { SPACE_FACTS } from '#shared/spaces/curved.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import ChoiceField from '../../controls/choice-field.vue';
import NumberField from '../../controls/number-field.vue';
import SettingsForm from '../../controls/settings-form.vue';
import { byMethod, edited, methodOf } from './choices.ts';
import SizeFields from './size-fields.vue';

const simulation = defineModel<Simulation>({ required: true });
const emit = defineEmits<{ sliding: [moving: boolean] }>();

const offer = computed(() => offerOf(simulation.value));
const method = computed(() => offer.value.methods[methodOf(simulation.value)]);
const methods = computed(() => [
  { value: null, label: 'Automatic' },
  ...Object.entries(offer.value.methods).map(([value, { title }]) => ({ value, label: title })),
]);

function edit(changes: Partial<Simulation>): void {
  simulation.value = edited(simulation.value, changes);
}

const set = (settings: Settings): void =>
  edit({ settings: { ...simulation.value.settings, ...settings } });
</script>

<!-- The size, the space's own settings, and the method with its settings. -->
<template>
  <SizeFields
    v-if="!isCurved(simulation.space)"
    :model-value="simulation.size"
    @update:model-value="edit({ size: $event })"
  />
  <div v-else-if="!simulation.source && SPACE_FACTS[simulation.space].usualSize" class="row">
    <NumberField
      v-for="(name, axis) in SPACE_FACTS[simulation.space].sizeNames"
      :key="name"
      :label="name"
      :value="simulation.size[axis]"
      :whole-from="2"
      @change="edit({ size: simulation.size.with(axis, $event) })"
    />
  </div>
  <SettingsForm
    v-if="Object.keys(offer.spaceParameters).length > 0"
    live
    :parameters="offer.spaceParameters"
    :settings="simulation.settings"
    @change="set"
    @sliding="emit('sliding', $event)"
  />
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
</template>
