import { refAutoReset } from '@vueuse/core';
import { computed, watch, type ComputedRef, type Ref } from 'vue';
import type { Size } from '#shared/raster/frame.ts';
import type { View } from './view.ts';

/** About as many pixels as can be resampled and shaded in half a frame at 60 Hz. */
export const MOVING_PIXELS = 500_000;
export const REST_MS = 200;

/**
 * Canvas pixels to a CSS pixel. It is the device's own ratio, but for while the view keeps moving
 * on a large or dense screen: the picture is then drawn coarser, and sharpens as it comes to rest.
 */
export function useResolution(
  viewport: { view: View; screen: Size },
  deviceRatio: Readonly<Ref<number>>,
): ComputedRef<number> {
  const moved = refAutoReset(false, REST_MS);
  const moving = refAutoReset(false, REST_MS);
  watch(
    () => viewport.view,
    () => {
      moving.value = moved.value;
      moved.value = true;
    },
  );
  return computed(() => {
    const { width, height } = viewport.screen;
    const most = moving.value ? Math.sqrt(MOVING_PIXELS / (width * height)) : Infinity;
    return Math.min(deviceRatio.value, most);
  });
}
