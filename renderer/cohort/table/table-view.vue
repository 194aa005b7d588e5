<script setup lang="ts">
import { Search } from '@lucide/vue';
import { NButton, NInput } from 'naive-ui';
import { computed, nextTick, onMounted, useTemplateRef } from 'vue';
import type { CohortRow } from '#shared/contract/cohorts.ts';
import { counted } from '#shared/text/numbers.ts';
import ChoiceField from '../../controls/choice-field.vue';
import EmptyState from '../../controls/empty-state.vue';
import WarningList from '../../results/warning-list.vue';
import { useCohort } from '../cohort-store.ts';
import CohortGrid from './cohort-grid.vue';
import { FILTERS, type Filter } from './row-order.ts';
import RemoveDialog from './remove-dialog.vue';
import SelectionBar from './selection-bar.vue';
import { useTable } from './table-store.ts';

const SEARCHED = 'The search looks in files, regions, groups and the manifest’s columns.';

const cohort = useCohort();
const table = useTable();
const grid = useTemplateRef('grid');

const filters = computed(() =>
  Object.entries(FILTERS).map(([value, { label, admits }]) => ({
    value: value as Filter,
    label: cohort.firstRows
      ? label
      : `${label} (${cohort.rows.filter(admits).length.toLocaleString('en-GB')})`,
  })),
);
const summary = computed(() => {
  if (cohort.firstRows) return 'Reading all rows…';
  const images = new Set(cohort.rows.flatMap(({ imageId }) => imageId ?? [])).size;
  const { length } = cohort.groups;
  return `${counted(images, 'image')}, ${length > 0 ? counted(length, 'group') : 'no groups yet'}`;
});

/** The keyboard goes on from the row that takes the place of the first one removed. */
async function remove(rows: CohortRow[]): Promise<void> {
  const gone = new Set(rows.map(({ id }) => id));
  const place = table.shown.findIndex(({ id }) => gone.has(id));
  const left = table.shown.filter(({ id }) => !gone.has(id));
  await cohort.remove(rows).finally(() => (table.removing = null));
  table.point((left.at(place) ?? left.at(-1))?.id ?? null);
  if (left.length === 0) table.showAll();
  await nextTick();
  grid.value?.focus();
}

onMounted(() => document.activeElement === document.body && grid.value?.focus());
</script>

<template>
  <section class="view grow" aria-label="Table">
    <div class="row filters" role="search">
      <NInput
        v-model:value="table.order.search"
        class="search"
        size="small"
        clearable
        placeholder="Search files and groups"
        :input-props="{ 'aria-label': 'Search the rows' }"
      >
        <template #prefix><Search class="muted" :size="14" aria-hidden="true" /></template>
      </NInput>
      <ChoiceField
        v-model="table.order.filter"
        class="filter"
        label="Show"
        label-hidden
        :choices="filters"
      />
      <p class="grow help one-line summary">{{ summary }}</p>
    </div>
    <div
      v-if="cohort.cohort?.warnings.length"
      class="warnings"
      role="group"
      aria-label="About the whole cohort"
      tabindex="0"
    >
      <WarningList :warnings="cohort.cohort.warnings" />
    </div>
    <template v-if="table.shown.length > 0">
      <CohortGrid ref="grid" class="grow" />
      <SelectionBar v-if="!cohort.firstRows" />
    </template>
    <EmptyState
      v-else-if="!cohort.firstRows"
      class="grow"
      :icon="Search"
      title="No rows match"
      :text="table.order.search ? SEARCHED : ''"
    >
      <NButton size="small" @click="table.showAll">Show all rows</NButton>
    </EmptyState>
    <RemoveDialog
      v-if="table.removing"
      :rows="table.removing"
      :remove="remove"
      @close="table.removing = null"
    />
  </section>
</template>

<style scoped>
.view {
  display: flex;
  flex-direction: column;
}
.filters {
  padding: 8px 14px;
}
.filters .search {
  width: 240px;
}
.filter {
  width: 180px;
}
.summary {
  text-align: right;
}
.warnings {
  flex: none;
  max-height: 120px;
  margin: 0 14px 4px;
  overflow: auto;
}
</style>
