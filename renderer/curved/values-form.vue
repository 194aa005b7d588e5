<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { computed } from 'vue';
import { HurstError } from '#shared/errors.ts';
import { SPACE_FACTS, spaceParameters } from '#shared/spaces/curved.ts';
import { CURVED_SPACES, type CurvedSpace } from '#shared/spaces/point-set.ts';
import ActionButton from '../controls/action-button.vue';
import ChoiceField from '../controls/choice-field.vue';
import DecimalField from '../controls/decimal-field.vue';
import FileDrop from '../controls/file-drop.vue';
import SettingsForm from '../controls/settings-form.vue';
import { host } from '../host/connection.ts';
import type { OfferedFile } from '../host/host.ts';
import { withoutFlags } from '../text/without-flags.ts';
import { useValues } from './values-store.ts';

const HELP: Record<CurvedSpace, string> = {
  sphere: 'A table with columns latitude, longitude and a value, or a grid as .npy.',
  circle: 'A table with columns angle_deg and a value, or equally spaced values.',
  hyperbolic: 'A table with columns x and y in Poincaré’s disc and a value, or a grid as .npy.',
  tree: 'A table with the names of tips or nodes, and a value for each.',
  metric: 'A table with the names of the points, and a value for each.',
  projective: 'A table with columns x, y, z and a value.',
};
const SPACES = CURVED_SPACES.map((value) => ({ value, label: SPACE_FACTS[value].title }));

const values = useValues();
const space = computed(() => values.form.space);
const column = computed(() => values.form.column ?? values.observations?.column ?? null);
const columns = computed(() => [
  ...(column.value === null ? [{ value: null, label: 'Choose a column' }] : []),
  ...values.columns.map((value) => ({ value, label: value })),
]);
/** Bare values do not tell the disc's radius, or which tree was generated. */
const untold = computed(() =>
  values.read?.observations && !values.read.observations.source ? spaceParameters(space.value) : {},
);

async function take(role: 'file' | 'from', files: OfferedFile[]): Promise<void> {
  if (files.length > 1)
    throw new HurstError('invalid-parameter', `The values are one file, and not ${files.length}.`);
  if (files.length === 1) values.restart({ [role]: await files[0].source() });
}

const choose = async (role: 'file' | 'from'): Promise<void> => take(role, await host.pick('space'));
</script>

<template>
  <section class="stack" aria-label="Space and files">
    <ChoiceField
      label="Space"
      :choices="SPACES"
      :model-value="space"
      @update:model-value="values.moveTo"
    />
    <div v-if="space === 'tree' || space === 'metric'" class="field">
      <label>{{ space === 'tree' ? 'Tree' : 'Graph or matrix' }}</label>
      <ActionButton :icon="FileUp" :action="() => choose('from')">
        <span class="one-line">{{ values.form.from?.name ?? 'Choose its file' }}</span>
      </ActionButton>
      <p class="help">{{ space === 'tree' ? 'Newick' : 'Distances' }}, or a list of edges.</p>
    </div>
    <div class="field">
      <label>Values</label>
      <ActionButton :icon="FileUp" :action="() => choose('file')">
        <span class="one-line">{{
          values.form.file?.name ?? values.observations?.name ?? 'Choose the values'
        }}</span>
      </ActionButton>
      <p class="help">{{ HELP[space] }}</p>
    </div>
    <ChoiceField
      v-if="values.columns.length > 1"
      label="Column"
      :choices="columns"
      :model-value="column"
      @update:model-value="values.edit({ column: $event ?? undefined })"
    />
    <DecimalField
      v-if="values.form.decimal || values.failure?.message.includes('decimal mark')"
      :mark="values.form.decimal"
      @change="values.edit({ decimal: $event })"
    />
    <SettingsForm
      v-if="Object.keys(values.form.settings ?? {}).length + Object.keys(untold).length > 0"
      :parameters="spaceParameters(space)"
      :settings="values.form.settings ?? {}"
      @change="values.edit({ settings: $event })"
    />
    <p v-for="note in values.read?.notes" :key="note" class="help">{{ withoutFlags(note) }}</p>
    <FileDrop
      title="Drop the values to measure"
      :text="HELP[space]"
      :take="(files) => take('file', files)"
    />
  </section>
</template>

<style scoped>
section {
  flex: none;
  align-content: start;
  width: max(var(--tree-width), 236px);
  padding: 14px 16px;
  overflow: hidden auto;
  overflow-wrap: anywhere;
  border-right: 1px solid var(--line);
  background: var(--panel);
}
.one-line {
  line-height: 20px;
}
</style>
