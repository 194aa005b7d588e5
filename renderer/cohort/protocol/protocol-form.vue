<script setup lang="ts">
import { computed } from 'vue';
import { scaleSetting } from '#shared/cohort/scales.ts';
import { roseParameters } from '#shared/estimation/anisotropy/settings.ts';
import { VOLUME_METHOD } from '#shared/estimation/estimate-region.ts';
import { estimators } from '#shared/estimation/registry.ts';
import ChoiceField from '../../controls/choice-field.vue';
import PanelSection from '../../controls/panel-section.vue';
import SettingsForm from '../../controls/settings-form.vue';
import FrameFields from './frame-fields.vue';
import { useProtocol } from './protocol-store.ts';
import RegionSource from './region-source.vue';
import SavedProtocols from './saved-protocols.vue';
import ScaleFields from './scale-fields.vue';

const METHODS = Object.entries(estimators).map(([value, { title }]) => ({ value, label: title }));

const protocol = useProtocol();

const methods = computed(() =>
  METHODS.filter(({ value }) => !protocol.draft.settings.volume || value === VOLUME_METHOD),
);

const parameters = computed(() => {
  const { method, scalesMm } = protocol.draft;
  const replaced = scalesMm && scaleSetting(method);
  const all = Object.entries(estimators[method]?.parameters ?? {});
  return Object.fromEntries(all.filter(([name]) => !(name in roseParameters || name === replaced)));
});

function choose(method: string): void {
  const scalesMm = scaleSetting(method) ? protocol.draft.scalesMm : null;
  protocol.edit({ method, settings: {}, scalesMm });
}
</script>

<template>
  <PanelSection title="Protocol">
    <SavedProtocols />
    <RegionSource />
    <FrameFields />
    <div class="field">
      <ChoiceField
        label="Method"
        described-by="method-help"
        :choices="methods"
        :model-value="protocol.draft.method"
        @update:model-value="choose"
      />
      <p id="method-help" class="help">Variations give a horizontal and a vertical H as well.</p>
    </div>
    <ScaleFields
      v-if="protocol.draft.method in estimators && scaleSetting(protocol.draft.method)"
    />
  </PanelSection>
  <PanelSection title="Settings of the method" closed>
    <SettingsForm
      :key="protocol.draft.method"
      :parameters="parameters"
      :settings="protocol.draft.settings"
      @change="protocol.edit({ settings: { ...protocol.draft.settings, ...$event } })"
    />
  </PanelSection>
</template>
