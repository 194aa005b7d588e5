import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Size } from '#shared/raster/frame.ts';
import { useLibrary } from '../stores/library.ts';
import { fitView, panView, zoomView, type Point, type View } from './view.ts';

export const ZOOM_STEP = Math.SQRT2;

/** Which part of the image is on show. */
export const useViewport = defineStore('viewport', () => {
  const library = useLibrary();
  const screen = shallowRef<Size>({ width: 1, height: 1 });
  /** Null until the user zooms or pans. Until then the image fits the screen, whatever its size. */
  const chosen = shallowRef<View | null>(null);
  /** Where the pointer is on the screen, if it is over the picture. */
  const pointer = shallowRef<Point | null>(null);

  const size = computed((): Size => library.image?.header ?? { width: 1, height: 1 });
  const spacing = computed(() => library.image?.header.pixelSpacingMm ?? null);
  const view = computed(() => chosen.value ?? fitView(size.value, spacing.value, screen.value));
  const centre = computed((): Point => [screen.value.width / 2, screen.value.height / 2]);

  function pan(by: Point, from = view.value): void {
    chosen.value = panView(from, by, size.value, screen.value);
  }

  function zoom(factor: number, about = centre.value): void {
    pan([0, 0], zoomView(view.value, factor, about, size.value));
  }

  function fit(): void {
    chosen.value = null;
  }

  watch(() => library.imageId, fit);

  return { screen, pointer, size, spacing, view, centre, pan, zoom, fit };
});
