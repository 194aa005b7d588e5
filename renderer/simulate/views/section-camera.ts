import { computed, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue';
import type { Size } from '#shared/raster/frame.ts';
import { clamp, fitView, panView, toImage, zoomView } from '../../viewer/view.ts';
import type { Point, View } from '../../viewer/view.ts';
import type { Section } from './sections.ts';
import type { Span } from './ticks.ts';
import { onZoom } from './zoom-requests.ts';

interface Camera {
  screen: ShallowRef<Size>;
  /** Of the whole grid, so that a preview takes the place of its field. */
  view: ComputedRef<View>;
  /** The part of the section that is on the screen, and its coordinates. */
  axes: ComputedRef<{ box: Size & { left: number; top: number }; x: Span; y: Span }>;
  pan(by: Point): void;
  zoom(factor: number, about?: Point): void;
}

export function useSectionCamera(section: () => Section): Camera {
  const screen = shallowRef<Size>({ width: 1, height: 1 });
  /** Null until the user zooms or pans. */
  const chosen = shallowRef<View | null>(null);
  const view = computed(() => chosen.value ?? fitView(section(), null, screen.value));

  function pan(by: Point, from = view.value): void {
    chosen.value = panView(from, by, section(), screen.value);
  }

  function zoom(factor: number, about?: Point): void {
    const centre: Point = [screen.value.width / 2, screen.value.height / 2];
    pan([0, 0], zoomView(view.value, factor, about ?? centre, section()));
  }

  const fit = (): null => (chosen.value = null);
  onZoom(zoom, fit);
  watch([() => section().width, () => section().height], fit);

  const axes = computed(() => {
    const { width, height, step } = section();
    const { left, top, zoomX, zoomY } = view.value;
    const [x0, x1] = [left, left + width * zoomX].map((x) => clamp(x, 0, screen.value.width));
    const [y0, y1] = [top, top + height * zoomY].map((y) => clamp(y, 0, screen.value.height));
    // A point of the grid lies at the centre of its pixel.
    const placeOf = (at: Point): number[] => toImage(view.value, at).map((n) => (n - 0.5) * step);
    const [first, last] = [placeOf([x0, y0]), placeOf([x1, y1])];
    return {
      box: { left: x0, top: y0, width: x1 - x0, height: y1 - y0 },
      x: [first[0], last[0]] as Span,
      y: [first[1], last[1]] as Span,
    };
  });

  return { screen, view, axes, pan, zoom };
}
