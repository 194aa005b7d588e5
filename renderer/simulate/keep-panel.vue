<script setup lang="ts">
import { Download, Save, ScanSearch } from '@lucide/vue';
import { NButton, NPopover } from 'naive-ui';
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { FieldFormat } from '#shared/contract/fields.ts';
import type { Simulation } from '#shared/contract/records.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import ActionButton from '../controls/action-button.vue';
import ChoiceField from '../controls/choice-field.vue';
import { useLibrary } from '../stores/library.ts';
import { formatsFor } from './export-formats.ts';
import { exportField, saveRun, sendToAnalyse } from './field-actions.ts';

const { simulation } = defineProps<{ simulation: Simulation; disabled: boolean }>();

const library = useLibrary();
const open = ref(false);
const opener = useTemplateRef('opener');
const notes = ref<string[]>([]);
const projects = computed(() => [
  ...library.projects.map(({ id, name }) => ({ value: id, label: name })),
  { value: null, label: 'A new project' },
]);

function close(): void {
  open.value = false;
  opener.value?.querySelector('button')?.focus();
}

async function exportAs(format: FieldFormat): Promise<void> {
  close();
  notes.value = await exportField(simulation, format);
}

watch(
  () => simulation,
  () => (notes.value = []),
);
</script>

<template>
  <section class="keep stack" aria-label="Keep the field">
    <p v-for="note in notes" :key="note" class="help" role="status">{{ note }}</p>
    <ChoiceField
      class="project"
      label="Save in"
      :choices="projects"
      :model-value="library.projectId"
      @update:model-value="library.open"
    />
    <div class="row">
      <ActionButton
        v-if="!isCurved(simulation.space)"
        class="send"
        type="primary"
        :icon="ScanSearch"
        :disabled="disabled"
        :action="() => sendToAnalyse(simulation)"
        >Send to Analyse</ActionButton
      >
      <ActionButton
        :class="{ send: isCurved(simulation.space) }"
        :icon="Save"
        :disabled="disabled"
        :action="() => saveRun(simulation)"
        >Save run</ActionButton
      >
      <div ref="opener" @keydown.esc="close">
        <NPopover
          v-model:show="open"
          trigger="click"
          placement="top-end"
          :to="false"
          :show-arrow="false"
          :disabled="disabled"
        >
          <template #trigger>
            <NButton size="small" :disabled="disabled" :aria-expanded="open">
              <template #icon><Download :size="15" aria-hidden="true" /></template>
              Export
            </NButton>
          </template>
          <div class="formats" role="group" aria-label="Formats">
            <button
              v-for="[format, { label, use, ending, obstacle }] in formatsFor(simulation)"
              :key="format"
              class="plain-button"
              :disabled="Boolean(obstacle?.(simulation.size))"
              @click="exportAs(format)"
            >
              {{ label }} <span class="muted">.{{ ending ?? format }}</span>
              <span class="help use">{{ obstacle?.(simulation.size) ?? use }}</span>
            </button>
          </div>
        </NPopover>
      </div>
    </div>
  </section>
</template>

<style scoped>
.keep {
  flex: none;
  gap: 8px;
  padding: 10px 16px;
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}
.project {
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  gap: 10px;
}
.row {
  flex-wrap: wrap;
  gap: 6px;
}
.row .n-button {
  padding: 0 7px;
}
.send {
  flex: 1 0 auto;
}
.formats {
  display: grid;
  width: 232px;
  margin: -2px -8px;
}
.formats button {
  padding: 5px 8px;
  border-radius: 6px;
}
.formats button:hover:enabled {
  background: var(--tint);
}
.formats button:disabled {
  opacity: 0.5;
  cursor: default;
}
.use {
  display: block;
}
</style>
