import { useElementBounding, useEventListener, useWindowSize } from '@vueuse/core';
import { computed, ref, type ComputedRef, type Ref } from 'vue';

/** A row of the tree with its margin, in pixels. */
const ROW = 29;
/** Rows beyond each edge of the window, for the arrow keys to move on to. */
const SPARE = 10;

interface Row<T> {
  item: T;
  index: number;
  top: number;
}

/**
 * The items of a long list that are near the window, and where they go. The `open` one has
 * `children` rows below it, and is always given, as it holds the list's tab stop. So are the
 * rows that an arrow key can reach however far the list has scrolled: both ends, and those around
 * the focus. Room is left for the `coming` items. Call `remeasure` when something above the
 * list has moved it.
 */
export function useRowsInView<T>(
  list: Readonly<Ref<HTMLElement | null>>,
  items: ComputedRef<T[]>,
  open: ComputedRef<number>,
  children: ComputedRef<number>,
  coming: ComputedRef<number>,
): { rows: ComputedRef<Row<T>[]>; height: ComputedRef<number>; remeasure: () => void } {
  const { top, update } = useElementBounding(list);
  const focused = ref(0);
  useEventListener(list, 'focusin', ({ target }) => {
    focused.value = Number((target as Element).closest('[aria-posinset]')?.ariaPosInSet) - 1;
  });
  const window = useWindowSize();
  const extra = computed(() => (open.value < 0 ? 0 : children.value));
  const first = computed(() => Math.max(Math.floor(-top.value / ROW) - extra.value - SPARE, 0));
  const rows = computed(() => {
    const count = Math.ceil(window.height.value / ROW) + extra.value + 2 * SPARE;
    const near = Array.from({ length: count }, (_, n) => first.value + n);
    const reachable = [0, items.value.length - 1, ...[-1, 0, 1].map((by) => focused.value + by)];
    return [...new Set([...near, ...reachable, open.value])]
      .filter((index) => index >= 0 && index < items.value.length)
      .sort((a, b) => a - b)
      .map((index) => ({
        item: items.value[index],
        index,
        top: ROW * (index + (index > open.value ? extra.value : 0)),
      }));
  });
  const height = computed(() => ROW * (items.value.length + coming.value + extra.value));
  return { rows, height, remeasure: update };
}
