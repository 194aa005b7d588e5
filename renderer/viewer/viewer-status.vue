<script setup lang="ts">
import { computed } from 'vue';
import { readValues } from '#shared/raster/frame.ts';
import { fixed, pixelValue } from '#shared/text/numbers.ts';
import { useMap } from '../maps/map-store.ts';
import { usePicture } from './picture-store.ts';
import { TOOLS } from './tool-list.ts';
import { useTools } from './tools-store.ts';
import { toImage } from './view.ts';
import { useViewport } from './viewport-store.ts';

const picture = usePicture();
const viewport = useViewport();
const tools = useTools();
const localH = useMap();

function hurstText(index: number): string {
  if (!localH.map || !localH.current) return '';
  const hurst = localH.map.frame.samples[index];
  return `, local H ${Number.isNaN(hurst) ? 'undefined' : fixed(hurst, 2)}`;
}

const readout = computed(() => {
  const frame = picture.pyramid?.[0];
  if (!frame || !viewport.pointer || !picture.current) return '';
  const [x, y] = toImage(viewport.view, viewport.pointer).map(Math.floor);
  if (x < 0 || y < 0 || x >= frame.width || y >= frame.height) return '';
  const index = y * frame.width + x;
  const value = new Float64Array(1);
  readValues(frame, index, value);
  const values = `${pixelValue(value[0])}${hurstText(index)}`;
  if (frame.channels === 1) return `x ${x}, y ${y}, value ${values}`;
  const colour = Array.from(frame.samples.subarray(3 * index, 3 * index + 3), pixelValue);
  return `x ${x}, y ${y}, RGB ${colour.join(' ')}, luma ${values}`;
});
</script>

<template>
  <div class="status row help">
    <span id="tool-hint" class="grow one-line">{{ TOOLS[tools.tool].hint }}</span>
    <span class="readout numeric" data-testid="readout">{{ readout }}</span>
  </div>
</template>

<style scoped>
.status {
  flex: none;
  height: 28px;
  padding: 0 12px;
  background: var(--panel);
}
.readout {
  color: var(--text);
  white-space: nowrap;
}
</style>
