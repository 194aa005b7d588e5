<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import type { Shape } from '#shared/regions/shape.ts';
import type { Spans } from '#shared/regions/spans.ts';
import { spansOf } from './hit-testing.ts';
import { useViewport } from './viewport-store.ts';

const { regions, selectedId } = defineProps<{
  regions: { id: number; shape: Shape }[];
  selectedId: number | null;
}>();

const viewport = useViewport();
const canvas = useTemplateRef('canvas');

/** One row of the mask for each row of the screen, so a large mask costs no more than a small. */
function paint(context: CanvasRenderingContext2D, { box, rows }: Spans): void {
  const { left, top, zoomX, zoomY } = viewport.view;
  const { width, height } = viewport.screen;
  const column = (x: number): number => Math.round(left + (box.x + x) * zoomX);
  for (let y = 0; y < height; y++) {
    const ends = rows[Math.floor((y + 0.5 - top) / zoomY) - box.y] ?? [];
    for (let i = 0; i < ends.length; i += 2) {
      const from = Math.max(0, column(ends[i]));
      const to = Math.min(width, column(ends[i + 1]));
      if (to > from) context.fillRect(from, y, to - from, 1);
    }
  }
}

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (!context) return;
  context.canvas.width = viewport.screen.width;
  context.canvas.height = viewport.screen.height;
  const style = getComputedStyle(context.canvas);
  for (const { id, shape } of regions) {
    const spans = shape.kind === 'mask' ? spansOf(shape, viewport.size) : null;
    if (!spans) continue;
    const selected = id === selectedId;
    context.fillStyle = style.getPropertyValue(selected ? '--selected-region' : '--region');
    context.globalAlpha = selected ? 0.35 : 0.18;
    paint(context, spans);
  }
});
</script>

<template>
  <canvas ref="canvas" aria-hidden="true" />
</template>
