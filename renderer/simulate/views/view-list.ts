import { ChartSpline, Image, Layers, Mountain } from '@lucide/vue';
import type { Component } from 'vue';
import ImageView from './image-view.vue';
import PathView from './path-view.vue';
import ReliefView from './relief-view.vue';
import SliceView from './slice-view.vue';

/** A way to look at a field. Its component takes `field`, and `colourMap` if it is `coloured`. */
export interface FieldView {
  name: string;
  icon: Component;
  spaces: string[];
  coloured: boolean;
  component: Component;
}

/** The first that suits a space is its default. */
const VIEWS: FieldView[] = [
  { name: 'Image', icon: Image, spaces: ['plane'], coloured: true, component: ImageView },
  { name: 'Relief', icon: Mountain, spaces: ['plane'], coloured: true, component: ReliefView },
  { name: 'Path', icon: ChartSpline, spaces: ['line'], coloured: false, component: PathView },
  { name: 'Slices', icon: Layers, spaces: ['volume'], coloured: true, component: SliceView },
];

export const viewsOf = (space: string): FieldView[] =>
  VIEWS.filter(({ spaces }) => spaces.includes(space));
