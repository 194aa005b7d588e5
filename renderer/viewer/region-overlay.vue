<script setup lang="ts">
import { computed } from 'vue';
import type { Shape } from '#shared/regions/shape.ts';
import { spansOf } from './hit-testing.ts';
import {
  extentOf,
  handlesOf,
  midpointsOf,
  type BoxShape,
  type DrawnShape,
} from './shape-editing.ts';
import { toScreen, type Point } from './view.ts';
import { useViewport } from './viewport-store.ts';

const {
  regions,
  editable,
  corner = null,
  draftBox = null,
  draftCorners = [],
  trailing,
} = defineProps<{
  regions: { id: number; name: string; shape: Shape }[];
  selectedId: number | null;
  /** The shape that shows its handles. */
  editable: DrawnShape | null;
  corner?: number | null;
  draftBox?: BoxShape | null;
  draftCorners?: Point[];
  /** Whether the draft's last side follows the pointer. */
  trailing?: boolean;
}>();

const viewport = useViewport();

const place = (point: Point): Point => toScreen(viewport.view, point);

function outline(shape: Shape): string {
  if (shape.kind === 'mask') return '';
  if (shape.kind === 'polygon') return `M${shape.points.map(place).join('L')}Z`;
  const [left, top] = place([shape.x, shape.y]);
  const [right, bottom] = place([shape.x + shape.width, shape.y + shape.height]);
  if (shape.kind === 'rectangle') return `M${left},${top}H${right}V${bottom}H${left}Z`;
  const middle = (top + bottom) / 2;
  const arc = `A${(right - left) / 2},${(bottom - top) / 2} 0 0 0`;
  return `M${left},${middle}${arc} ${right},${middle}${arc} ${left},${middle}Z`;
}

/** Above the shape, or inside it where there is no room above. */
function labelPlace(shape: Shape): Point {
  const box = shape.kind === 'mask' ? spansOf(shape, viewport.size)?.box : extentOf(shape);
  const [x, y] = place([box?.x ?? 0, box?.y ?? 0]);
  return y < 22 ? [x + 8, y + 18] : [x, y - 8];
}

const drawn = computed(() =>
  regions.map(({ id, name, shape }) => ({
    id,
    name,
    path: outline(shape),
    label: labelPlace(shape),
  })),
);

const draft = computed(() => {
  if (draftBox) return outline(draftBox);
  if (draftCorners.length === 0) return '';
  const loose = viewport.pointer && trailing ? [viewport.pointer] : [];
  return `M${[...draftCorners.map(place), ...loose].join('L')}`;
});

const held = computed(() => (draft.value ? null : editable));
/** An ellipse's corner handles lie off it, so its box is drawn to join them. */
const bounds = computed(() =>
  held.value?.kind === 'ellipse' ? outline({ ...held.value, kind: 'rectangle' }) : '',
);
const handles = computed(() => (held.value ? handlesOf(held.value) : draftCorners).map(place));
const midpoints = computed(() =>
  held.value?.kind === 'polygon' ? midpointsOf(held.value).map(place) : [],
);
</script>

<template>
  <svg aria-hidden="true">
    <g
      v-for="{ id, name, path, label } in drawn"
      :key="id"
      :class="{ selected: id === selectedId }"
    >
      <path class="halo" :d="path" />
      <path :d="path" />
      <text :x="label[0]" :y="label[1]">{{ name }}</text>
    </g>
    <g class="selected">
      <path class="bounds" :d="bounds" />
      <path class="halo" :d="draft" />
      <path :d="draft" stroke-dasharray="5 3" />
      <circle v-for="([x, y], i) in midpoints" :key="i" :cx="x" :cy="y" r="2.5" />
      <rect
        v-for="([x, y], i) in handles"
        :key="i"
        :class="{ chosen: held && i === corner }"
        :x="x - 3.5"
        :y="y - 3.5"
        width="7"
        height="7"
        rx="1.5"
      />
    </g>
  </svg>
</template>

<style scoped>
g {
  color: var(--region);
}
.selected {
  color: var(--selected-region);
}
path {
  fill: none;
  stroke: currentColor;
  stroke-width: 1.5;
  stroke-linejoin: round;
}
.halo {
  stroke: #0007;
  stroke-width: 3.5;
}
.bounds {
  stroke-width: 1;
  stroke-dasharray: 2 4;
  opacity: 0.7;
}
text {
  fill: currentColor;
  stroke: #000b;
  stroke-width: 3;
  stroke-linejoin: round;
  paint-order: stroke;
  font-size: 12px;
  font-weight: 500;
}
rect,
circle {
  fill: currentColor;
  stroke: #000b;
}
.chosen {
  fill: #000;
  stroke: #fff;
  stroke-width: 2.5;
}
</style>
