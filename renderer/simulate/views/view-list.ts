import { ChartSpline, Image, Layers, Mountain } from '@lucide/vue';
import type { Component } from 'vue';
import CurvedView from '../curved/curved-view.vue';
import { picturesOf } from '../curved/pictures.ts';
import type { FieldData } from '../field-data.ts';
import ImageView from './image-view.vue';
import PathView from './path-view.vue';
import ReliefView from './relief-view.vue';
import SliceView from './slice-view.vue';

/** A way to look at a field. Its component takes `field`, and `colourMap` if it is `coloured`. */
export interface FieldView {
  name: string;
  icon: Component;
  coloured: boolean;
  component: Component;
  /** The component's other props. */
  props?: Record<string, unknown>;
  caption?: string;
}

const PATH: FieldView = { name: 'Path', icon: ChartSpline, coloured: false, component: PathView };

/** For a line, a plane and a volume. */
const FLAT_VIEWS: FieldView[][] = [
  [PATH],
  [
    { name: 'Image', icon: Image, coloured: true, component: ImageView },
    { name: 'Relief', icon: Mountain, coloured: true, component: ReliefView },
  ],
  [{ name: 'Slices', icon: Layers, coloured: true, component: SliceView }],
];

/** The first is the default. */
export function viewsOf({ geometry, size }: FieldData): FieldView[] {
  if (!geometry) return FLAT_VIEWS[size.length - 1];
  const views = picturesOf(geometry).map((picture): FieldView => {
    const { name, icon, caption } = picture;
    return {
      name,
      icon,
      caption,
      coloured: true,
      component: CurvedView,
      props: { geometry, picture },
    };
  });
  const hasTrace = geometry.kind === 'rings' && geometry.space === 'circle';
  return hasTrace ? [...views, { ...PATH, name: 'Trace', props: { byAngle: true } }] : views;
}
