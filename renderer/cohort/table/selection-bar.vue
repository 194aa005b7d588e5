<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { counted } from '#shared/text/numbers.ts';
import ActionButton from '../../controls/action-button.vue';
import { useCohort } from '../cohort-store.ts';
import NameDialog from '../name-dialog.vue';
import { rowFacts } from '../row-facts.ts';
import RowReasons from '../row-reasons.vue';
import { useTable } from './table-store.ts';

const cohort = useCohort();
const table = useTable();
const grouping = ref(false);

const only = computed(() => (table.selected.length === 1 ? table.selected[0] : null));
const none = computed(() => table.selected.length === 0);
const allExcluded = computed(() => !none.value && table.selected.every(({ excluded }) => excluded));
const facts = computed(() => (only.value ? rowFacts(only.value) : []));

const setGroup = (name: string): Promise<void> =>
  cohort.update({ rowIds: table.selected.map(({ id }) => id), group: name || null });
</script>

<template>
  <section class="stack selection" aria-label="Selection">
    <div class="row">
      <p class="grow one-line" role="status">
        <b>{{ only?.file ?? `${counted(table.selected.length, 'row')} selected` }}</b>
        <span v-for="[label, value] in facts" :key="label" class="help fact"
          >{{ label }}: {{ value }}</span
        >
      </p>
      <NButton size="small" quaternary @click="table.selectAll()">Select all</NButton>
      <NButton v-if="table.canRemove" size="small" @click="table.askToRemove">Remove</NButton>
      <NButton size="small" :disabled="none" @click="grouping = true">Set group</NButton>
      <ActionButton :disabled="none" :action="() => cohort.toggleExcluded(table.selected)">
        {{ allExcluded ? 'Include' : 'Exclude' }}
      </ActionButton>
      <ActionButton
        :disabled="!only?.imageId"
        :action="async () => only && cohort.openInAnalyse(only)"
      >
        Open in Analyse
      </ActionButton>
    </div>
    <div
      v-if="only && (only.failure || only.warnings.length > 0)"
      class="stack reasons"
      role="group"
      aria-label="Reasons"
      tabindex="0"
    >
      <RowReasons :row="only" />
    </div>
    <NameDialog
      v-if="grouping"
      :title="`Set the group of ${counted(table.selected.length, 'row')}`"
      label="Group"
      help="Type a new name or choose one. Leave it empty for no group."
      verb="Set the group"
      may-be-empty
      :known="cohort.groups"
      :accept="setGroup"
      @close="grouping = false"
    />
  </section>
</template>

<style scoped>
.selection {
  gap: 8px;
  padding: 8px 14px;
  border-top: 1px solid var(--line);
}
b {
  font-weight: 500;
}
.fact {
  margin-left: 12px;
}
.reasons {
  max-height: 112px;
  overflow: auto;
}
</style>
