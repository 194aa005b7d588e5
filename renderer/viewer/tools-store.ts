import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { useRegions } from '../stores/regions.ts';
import type { BoxShape, DrawnShape } from './shape-editing.ts';
import type { Point } from './view.ts';

export type Tool = 'select' | 'pan' | 'levels' | DrawnShape['kind'];

/** The tool in hand, and the region being drawn with it. */
export const useTools = defineStore('tools', () => {
  const regions = useRegions();
  const tool = ref<Tool>('select');
  const draftBox = shallowRef<BoxShape | null>(null);
  const draftCorners = shallowRef<Point[]>([]);
  const chosenCorner = ref<number | null>(null);

  const editable = computed(() => {
    const shape = regions.selected?.shape;
    return shape && shape.kind !== 'mask' ? shape : null;
  });

  /** The corner of the selected polygon that the keys and the fields act on. */
  const corner = computed({
    get() {
      if (editable.value?.kind !== 'polygon' || chosenCorner.value === null) return null;
      return Math.min(chosenCorner.value, editable.value.points.length - 1);
    },
    set: (index) => (chosenCorner.value = index),
  });

  function take(next: Tool): void {
    tool.value = next;
    draftBox.value = null;
    draftCorners.value = [];
  }

  /** The draft stays on show until the stored region takes its place. */
  async function finish(shape: DrawnShape): Promise<void> {
    tool.value = 'select';
    try {
      await regions.create(shape);
    } finally {
      if (tool.value === 'select') take('select');
    }
  }

  async function closePolygon(): Promise<void> {
    if (tool.value !== 'polygon' || draftCorners.value.length < 3) return;
    await finish({ kind: 'polygon', points: draftCorners.value });
  }

  // On an image without regions, the first drag draws one.
  const start = (): void => take(regions.regions.length === 0 ? 'rectangle' : 'select');
  watch([() => regions.loaded, () => regions.regions.length === 0], start, { immediate: true });
  watch(
    () => regions.selectedId,
    () => (chosenCorner.value = null),
    { flush: 'sync' },
  );

  return { tool, draftBox, draftCorners, editable, corner, take, finish, closePolygon };
});
