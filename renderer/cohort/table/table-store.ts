import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import type { CohortRow } from '#shared/contract/cohorts.ts';
import { useLibrary } from '../../stores/library.ts';
import { clamp } from '../../viewer/view.ts';
import { useCohort } from '../cohort-store.ts';
import { orderRows, type Order, type SortKey } from './row-order.ts';

const AS_IMPORTED: Order = { filter: 'all', search: '', sort: null, descending: false };

/** How a row joins the selection: alone, with all since the last such row, or besides the rest. */
export type Joining = 'alone' | 'range' | 'toggle';

/** The rows on show, the one that the keyboard is at, and those that are selected. */
export const useTable = defineStore('cohort-table', () => {
  const cohort = useCohort();
  const order = reactive({ ...AS_IMPORTED });
  const currentId = ref<number | null>(null);
  const picked = shallowRef<Set<number> | null>(null);
  let anchorId: number | null = null;

  const shown = computed(() => {
    const { filter, search, sort } = order;
    if (cohort.firstRows) return filter === 'all' && !search && !sort ? cohort.firstRows : [];
    return orderRows(cohort.rows, { ...order });
  });
  const indexOf = (id: number | null): number => shown.value.findIndex((row) => row.id === id);
  const index = computed(() => Math.max(0, indexOf(currentId.value)));
  const current = computed(() => shown.value.at(index.value));
  /** Only rows on show count, so that nothing hidden is changed unawares. */
  const selected = computed(() => {
    const ids = picked.value;
    if (ids) return shown.value.filter(({ id }) => ids.has(id));
    return current.value ? [current.value] : [];
  });

  /** The failed rows that the user has asked to remove, until that is confirmed. */
  const removing = shallowRef<CohortRow[] | null>(null);
  const canRemove = computed(
    () => selected.value.length > 0 && selected.value.every(({ status }) => status === 'failed'),
  );

  function askToRemove(): void {
    if (canRemove.value) removing.value = selected.value;
  }

  function select(wanted: number, joining: Joining = 'alone'): void {
    const to = clamp(wanted, 0, shown.value.length - 1);
    const row = shown.value.at(to);
    if (!row) return;
    const ids = new Set(selected.value.map(({ id }) => id));
    if (joining === 'range') {
      const from = indexOf(anchorId) < 0 ? index.value : indexOf(anchorId);
      const range = shown.value.slice(Math.min(from, to), Math.max(from, to) + 1);
      [picked.value, anchorId] = [new Set(range.map(({ id }) => id)), shown.value[from].id];
    } else {
      if (!ids.delete(row.id)) ids.add(row.id);
      [picked.value, anchorId] = [joining === 'toggle' ? ids : null, row.id];
    }
    currentId.value = row.id;
  }

  function selectAll(all = true): void {
    picked.value = new Set(all ? shown.value.map(({ id }) => id) : []);
  }

  /** Makes a row the current one, whether or not it is on show. */
  function point(id: number | null): void {
    [currentId.value, picked.value, anchorId] = [id, null, id];
  }

  function sortBy(key: SortKey): void {
    order.descending = order.sort === key && !order.descending;
    order.sort = key;
    // The keyboard and the review go on from the top of the new order.
    currentId.value = null;
  }

  const showAll = (): unknown => Object.assign(order, { filter: 'all', search: '' });

  watch(
    () => useLibrary().projectId,
    () => (point(null), (removing.value = null), Object.assign(order, AS_IMPORTED)),
  );

  return {
    order,
    shown,
    currentId,
    index,
    current,
    selected,
    removing,
    canRemove,
    askToRemove,
    select,
    selectAll,
    point,
    sortBy,
    showAll,
  };
});
