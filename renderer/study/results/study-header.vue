<script setup lang="ts">
import { Copy, Download, Pencil, Play, Plus, Square, Trash } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed, nextTick, onUnmounted, ref, useTemplateRef } from 'vue';
import type { Study } from '#shared/contract/studies.ts';
import type { Plan } from '#shared/study/plan.ts';
import { counted } from '#shared/text/numbers.ts';
import ActionButton from '../../controls/action-button.vue';
import AppDialog from '../../controls/app-dialog.vue';
import IconButton from '../../controls/icon-button.vue';
import NameInput from '../../controls/name-input.vue';
import NumberField from '../../controls/number-field.vue';
import { useNotices } from '../../stores/notices.ts';
import { useDraft } from '../draft-store.ts';
import { useStudies } from '../studies-store.ts';
import { isFinished, stateText } from '../study-state.ts';

const { study, plan } = defineProps<{ study: Study; plan: Plan }>();

const store = useStudies();
const { report } = useNotices();
const pencil = useTemplateRef('pencil');
/** The repeats to extend it to, while that is being asked. */
const extension = ref<number | null>(null);

/** One button for all three, so that it keeps the focus as the study's state changes. */
const main = computed(() => {
  if (study.running) return { label: 'Stop', icon: Square, run: () => store.stop(study.id) };
  if (!isFinished(study)) return { label: 'Resume', icon: Play, run: () => store.resume(study.id) };
  return {
    label: 'More repeats',
    icon: Plus,
    run: async () => (extension.value = 2 * study.repeats),
  };
});

async function extend(): Promise<void> {
  await store.resume(study.id, extension.value ?? undefined);
  extension.value = null;
}

function copy(): Promise<void> {
  useDraft().plan = { ...plan, repeats: study.repeats };
  return store.open(null);
}

async function stopRenaming(byKey: boolean): Promise<void> {
  store.renaming = false;
  await nextTick();
  if (byKey) (pencil.value?.$el as HTMLElement | undefined)?.focus();
}

onUnmounted(() => (store.renaming = false));
</script>

<template>
  <header class="row">
    <div class="grow">
      <div class="row title">
        <NameInput
          v-if="store.renaming"
          :name="study.name"
          label="Name of the study"
          @rename="store.rename(study.id, $event).catch(report)"
          @close="stopRenaming"
        />
        <template v-else>
          <h2 class="one-line">{{ study.name }}</h2>
          <IconButton
            ref="pencil"
            :icon="Pencil"
            :size="14"
            label="Rename the study"
            @click="store.renaming = true"
          />
        </template>
      </div>
      <p class="help numeric one-line" data-testid="study-state">
        {{ stateText(study) }} · {{ counted(study.repeats, 'repeat') }} · in “{{
          study.projectName
        }}”
      </p>
    </div>
    <ActionButton
      :type="study.running || isFinished(study) ? 'default' : 'primary'"
      :icon="main.icon"
      :action="main.run"
      >{{ main.label }}</ActionButton
    >
    <ActionButton :icon="Copy" :action="copy">Edit a copy</ActionButton>
    <ActionButton
      :icon="Download"
      aria-label="Export as CSV"
      :action="() => store.save(study.id, 'csv')"
      >CSV</ActionButton
    >
    <ActionButton
      :icon="Download"
      aria-label="Export as JSON"
      :action="() => store.save(study.id, 'json')"
      >JSON</ActionButton
    >
    <IconButton
      :icon="Trash"
      :size="16"
      label="Delete the study"
      @click="store.remove(study).catch(report)"
    />
    <progress
      v-if="!isFinished(study)"
      aria-label="Finished fields"
      :class="{ idle: !study.running }"
      :value="study.done"
      :max="study.total"
    />
    <AppDialog
      v-if="extension !== null"
      title="More repeats"
      :width="400"
      @close="extension = null"
    >
      <p>
        The {{ counted(study.repeats, 'repeat') }} so far are kept. Four times as many halve the
        Monte Carlo errors.
      </p>
      <NumberField
        label="Repeats in all"
        :value="extension"
        :whole-from="study.repeats + 1"
        @change="extension = $event"
      />
      <div class="row choices">
        <NButton size="small" @click="extension = null">Cancel</NButton>
        <ActionButton type="primary" :action="extend">Extend</ActionButton>
      </div>
    </AppDialog>
  </header>
</template>

<style scoped>
header {
  position: relative;
  padding: 8px 12px 10px 16px;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
}
.title {
  gap: 4px;
  height: 26px;
  font-size: 15px;
}
progress {
  appearance: none;
  position: absolute;
  inset: auto 0 -1px;
  width: 100%;
  height: 3px;
}
progress::-webkit-progress-bar {
  background: var(--line);
}
progress::-webkit-progress-value {
  background: var(--accent);
}
.idle::-webkit-progress-value {
  background: var(--muted);
}
.choices {
  justify-content: end;
}
</style>
