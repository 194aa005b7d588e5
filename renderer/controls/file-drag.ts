import { useEventListener } from '@vueuse/core';
import { computed, ref, type ComputedRef } from 'vue';

/** Whether files are being dragged over the window. With `capture`, no other listener gets them. */
export function useFileDrag(
  drop: (transfer: DataTransfer) => void,
  { capture = false } = {},
): ComputedRef<boolean> {
  /** A drag enters each element before it leaves the last, so the two are counted. */
  const depth = ref(0);

  function follow(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (capture) event.stopPropagation();
    if (event.type === 'dragover') event.dataTransfer.dropEffect = 'copy';
    else if (event.type === 'dragenter') depth.value++;
    else if (event.type === 'dragleave') depth.value = Math.max(0, depth.value - 1);
    else {
      depth.value = 0;
      drop(event.dataTransfer);
    }
  }

  useEventListener(window, ['dragenter', 'dragover', 'dragleave', 'drop'], follow, { capture });
  // An element that is removed under the drag never reports its end. No pointer moves during one.
  useEventListener(window, 'pointermove', () => (depth.value = 0));
  return computed(() => depth.value > 0);
}
