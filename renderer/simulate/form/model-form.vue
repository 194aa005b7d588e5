<script setup lang="ts">
import { Dices } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed, useTemplateRef } from 'vue';
import type { Simulation } from '#shared/contract/records.ts';
import { catalogue, offerOf } from '#shared/models/catalogue.ts';
import type { Settings } from '#shared/parameters.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import ChoiceField from '../../controls/choice-field.vue';
import NumberField from '../../controls/number-field.vue';
import PanelSection from '../../controls/panel-section.vue';
import SettingsForm from '../../controls/settings-form.vue';
import { spaceTitle, summaryOn } from '../spaces.ts';
import { edited, presetOf, withPreset } from './choices.ts';
import { withHurstRange } from './hurst-range.ts';
import IndexFacts from './index-facts.vue';
import { onSpace, withSource } from './moves.ts';
import SourceField from './source-field.vue';
import SpaceFields from './space-fields.vue';
import { useSpaceIndex } from './space-index.ts';

const simulation = defineModel<Simulation>({ required: true });
const { spaces = undefined } = defineProps<{
  /** The spaces to choose among, where the model has them. Left out, it is all of the model's. */
  spaces?: string[];
}>();
const emit = defineEmits<{ sliding: [moving: boolean] }>();

/** New seeds are short enough to note down. */
const SEEDS = 1_000_000;
/** Settings that mean nothing until another is given. */
const ONLY_WITH: Partial<Record<string, string>> = { hurstRange: 'hurstMap' };

function applies(name: string, settings: Settings): boolean {
  const needed = ONLY_WITH[name];
  return !needed || Boolean(settings[needed]);
}

const file = useTemplateRef('file');
const { state: index, maxHurst, ask } = useSpaceIndex(simulation);
const model = computed(() => catalogue[simulation.value.model]);
const offer = computed(() => offerOf(simulation.value));
const preset = computed(() => presetOf(simulation.value));

const parameters = computed(() => {
  const all = withHurstRange(offer.value.parameters, simulation.value, maxHurst.value);
  return Object.fromEntries(
    Object.entries(all).filter(([name]) => applies(name, simulation.value.settings)),
  );
});
const exceeded = computed(() => {
  const { hurst, construction = 'sub-gaussian' } = simulation.value.settings;
  return construction === 'sub-gaussian' && Number(hurst) > (maxHurst.value ?? Infinity);
});
const presets = computed(() => [
  ...Object.entries(offer.value.presets).map(([value, { label }]) => ({ value, label })),
  ...(preset.value === null ? [{ value: null, label: 'Your own settings' }] : []),
]);
const spaceChoices = computed(() =>
  model.value.spaces
    .filter((space) => spaces?.includes(space) ?? true)
    .map((value: string) => ({ value, label: spaceTitle(value) })),
);

function edit(changes: Partial<Simulation>): void {
  simulation.value = edited(simulation.value, changes);
}

/** A setting that leaves the form takes its value with it, since a wrong one could not be mended. */
function set(given: Settings): void {
  const settings = { ...simulation.value.settings, ...given };
  const inUse = Object.entries(settings).filter(([name]) => applies(name, settings));
  edit({ settings: Object.fromEntries(inUse) });
}

const newSeed = (): void =>
  edit({ seed: (simulation.value.seed + 1 + Math.floor(Math.random() * (SEEDS - 1))) % SEEDS });

defineExpose({ chooseFile: async () => file.value?.choose() });
</script>

<template>
  <div>
    <div class="stack model">
      <header>
        <h2>{{ model.title }}</h2>
        <p class="help">{{ summaryOn(simulation.model, simulation.space) }}</p>
      </header>
      <ChoiceField
        v-if="spaceChoices.length > 1"
        label="Space"
        :choices="spaceChoices"
        :model-value="simulation.space"
        @update:model-value="simulation = onSpace(simulation, $event)"
      />
      <SourceField
        v-if="isCurved(simulation.space)"
        ref="file"
        :space="simulation.space"
        :source="simulation.source"
        @change="simulation = withSource(simulation, $event)"
      />
      <IndexFacts
        v-if="index"
        :state="index"
        :ask="ask"
        :exceeded="exceeded"
        @lower="set({ hurst: $event })"
      />
      <ChoiceField
        label="Preset"
        :choices="presets"
        :model-value="preset"
        @update:model-value="$event && (simulation = withPreset(simulation, $event))"
      />
      <SettingsForm
        :key="`${simulation.model} ${simulation.space}`"
        live
        :parameters="parameters"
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
    <PanelSection :title="isCurved(simulation.space) ? 'Points and method' : 'Grid and method'">
      <SpaceFields
        :key="simulation.space"
        v-model="simulation"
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
