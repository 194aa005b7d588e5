<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { until, useElementSize, useScroll } from '@vueuse/core';
import { computed, nextTick, onMounted, useTemplateRef, watch } from 'vue';
import type { CohortRow } from '#shared/contract/cohorts.ts';
import { useCohort } from '../cohort-store.ts';
import { COLUMNS } from './columns.ts';
import RowState from './row-state.vue';
import { useTable, type Joining } from './table-store.ts';

const ROW_HEIGHT = 28;
const SPARE_ROWS = 8;

const cohort = useCohort();
const table = useTable();
const grid = useTemplateRef('grid');
const { y: scrolled, measure } = useScroll(grid);
const { height } = useElementSize(grid);

const partial = computed(() => cohort.firstRows !== null);
const columns = computed(() =>
  COLUMNS.filter(({ needed }) => needed?.(cohort.firstRows ?? cohort.rows) ?? true),
);
const widths = computed(() => columns.value.map(({ width }) => width).join(' '));
const selectedIds = computed(() => new Set(table.selected.map(({ id }) => id)));
const pageRows = computed(() => Math.max(1, Math.floor(height.value / ROW_HEIGHT) - 1));

/** Only the rows in sight are in the page, with the current one, which a screen reader is at. */
const drawn = computed(() => {
  const first = Math.max(0, Math.floor(scrolled.value / ROW_HEIGHT) - SPARE_ROWS);
  const near = Array.from({ length: pageRows.value + 2 * SPARE_ROWS }, (_, i) => first + i);
  return [...new Set([...near, table.index])]
    .filter((index) => index < table.shown.length)
    .sort((a, b) => a - b)
    .map((index) => ({ index, row: table.shown[index] }));
});

const sortOf = (key?: string): 'ascending' | 'descending' | undefined =>
  key !== table.order.sort ? undefined : table.order.descending ? 'descending' : 'ascending';

function joining({ shiftKey, ctrlKey, metaKey }: MouseEvent): Joining {
  if (shiftKey) return 'range';
  return ctrlKey || metaKey ? 'toggle' : 'alone';
}

let clicks = 0;

function click(index: number, event: MouseEvent): void {
  clicks++;
  table.select(index, joining(event));
}

/** End and Ctrl+A mean the whole table, so keys wait for it. A click meanwhile overrules them. */
async function keysStand(): Promise<boolean> {
  const before = clicks;
  await until(partial).toBe(false);
  return clicks === before && cohort.cohort !== null;
}

async function press(event: KeyboardEvent): Promise<void> {
  const page = pageRows.value;
  const steps = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -Infinity,
    End: Infinity,
  };
  const step = (steps as Partial<Record<string, number>>)[event.key];
  const key = `${event.ctrlKey || event.metaKey ? 'mod+' : ''}${event.key.toLowerCase()}`;
  if (event.altKey || (!step && !['mod+a', 'enter', 'delete', 'x'].includes(key))) return;
  event.preventDefault();
  if (partial.value && !(await keysStand())) return;
  if (step) table.select(table.index + step, event.shiftKey ? 'range' : 'alone');
  else if (key === 'mod+a') table.selectAll();
  else if (key === 'enter') cohort.view = 'Review';
  else if (key === 'delete') table.askToRemove();
  else if (!event.repeat) await cohort.toggleExcluded(table.selected);
}

/** Rows are drawn for the new place at once, as the scroll event comes a frame later. */
function scrollTo(top: number): void {
  if (!grid.value) return;
  grid.value.scrollTop = top;
  measure();
}

function reveal(): void {
  if (!grid.value) return;
  const top = table.index * ROW_HEIGHT;
  const least = top + 2 * ROW_HEIGHT - grid.value.clientHeight;
  scrollTo(Math.min(top, Math.max(grid.value.scrollTop, least)));
}

/** The rows in sight stay there when the others arrive above and below them. */
async function keepPlace(first: CohortRow[] | null, before: CohortRow[] | null): Promise<void> {
  if (first || !before || !grid.value) return;
  const above = table.shown.findIndex(({ id }) => id === before[0].id);
  const top = grid.value.scrollTop + Math.max(0, above) * ROW_HEIGHT;
  const below = table.index * ROW_HEIGHT - top;
  const wasInSight = below >= 0 && below < height.value;
  await nextTick();
  scrollTo(top);
  if (wasInSight) reveal();
}

watch(() => cohort.firstRows, keepPlace);
watch(() => table.currentId, reveal, { flush: 'post' });
watch(table.order, () => grid.value?.scrollTo(0, 0));
onMounted(reveal);
defineExpose({ focus: () => grid.value?.focus() });
</script>

<template>
  <div
    ref="grid"
    class="grid numeric"
    role="grid"
    aria-label="Cohort"
    aria-multiselectable="true"
    :aria-busy="partial"
    :aria-rowcount="partial ? -1 : table.shown.length + 1"
    :aria-activedescendant="table.current && `cohort-row-${table.current.id}`"
    tabindex="0"
    @keydown.self="press"
  >
    <div class="line head help" role="row" aria-rowindex="1">
      <div
        v-for="{ label, sort } in columns"
        :key="label"
        role="columnheader"
        :aria-sort="sortOf(sort)"
      >
        <button v-if="sort" class="plain-button row" @click="table.sortBy(sort)">
          {{ label }}
          <component
            :is="table.order.descending ? ArrowDown : ArrowUp"
            v-if="sortOf(sort)"
            :size="12"
            aria-hidden="true"
          />
        </button>
        <template v-else>{{ label }}</template>
      </div>
    </div>
    <div class="rows" role="rowgroup" :style="{ height: `${table.shown.length * ROW_HEIGHT}px` }">
      <div
        v-for="{ index, row } in drawn"
        :id="`cohort-row-${row.id}`"
        :key="row.id"
        class="line"
        :class="{ current: index === table.index, muted: row.excluded }"
        role="row"
        :aria-rowindex="index + 2"
        :aria-selected="selectedIds.has(row.id)"
        :style="{ top: `${index * ROW_HEIGHT}px` }"
        @click="click(index, $event)"
        @dblclick="cohort.view = 'Review'"
      >
        <div
          v-for="{ label, text, style } in columns"
          :key="label"
          class="one-line"
          :class="style"
          role="gridcell"
        >
          <bdi v-if="text" :title="text(row)">{{ text(row) }}</bdi>
          <RowState v-else :row="row" :unchecked="partial" />
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.grid {
  overflow: auto;
  outline: none;
  user-select: none;
}
.rows {
  position: relative;
}
.line {
  display: grid;
  grid-template-columns: v-bind(widths);
  align-items: center;
  gap: 12px;
  width: 100%;
  min-width: 760px;
  height: calc(v-bind(ROW_HEIGHT) * 1px);
  padding: 0 14px;
  border-bottom: 1px solid var(--line);
}
.head {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--panel);
  font-weight: 500;
  white-space: nowrap;
}
.head button {
  gap: 2px;
  outline-offset: 2px;
}
[aria-sort] {
  color: var(--text);
}
.rows .line {
  position: absolute;
}
.rows .line:hover {
  background: var(--page);
}
.rows .line[aria-selected='true'] {
  background: var(--tint);
}
.grid:focus-visible .current {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
/* A long path loses its start, as files differ at the end. */
.path {
  direction: rtl;
  text-align: left;
}
.answer {
  font-weight: 600;
}
</style>
