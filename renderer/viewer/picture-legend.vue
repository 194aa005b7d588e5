<script setup lang="ts">
import { computed } from 'vue';
import { roundBelow, significant } from '../text/numbers.ts';
import { colourStops } from './colour-maps.ts';
import { usePicture } from './picture-store.ts';
import { clamp } from './view.ts';
import { useViewport } from './viewport-store.ts';

const LONGEST_BAR = 130;

const picture = usePicture();
const viewport = useViewport();

const bar = computed(() => {
  const unitsPerScreenPixel = (viewport.spacing?.[1] ?? 1) / viewport.view.zoomX;
  const length = roundBelow(LONGEST_BAR * unitsPerScreenPixel);
  return {
    width: `${length / unitsPerScreenPixel}px`,
    label: `${significant(length, 1)} ${viewport.spacing ? 'mm' : 'px'}`,
  };
});

const gradient = computed(
  () => `linear-gradient(to right, ${colourStops(picture.colourMap, picture.inverted, 17).join()})`,
);

function endText(value: number): string {
  const { low, high } = picture.levels;
  // Enough digits to tell the two ends apart, and all those before the decimal point.
  const size = Math.max(Math.abs(low), Math.abs(high));
  const digits = Math.ceil(Math.log10(Math.max(size, (100 * size) / (high - low))));
  return significant(value, clamp(digits, 3, 9));
}

const ends = computed(() => [picture.levels.low, picture.levels.high].map(endText));
</script>

<template>
  <div class="legend row numeric">
    <template v-if="picture.pyramid">
      <div class="row" role="img" :aria-label="`Scale bar, ${bar.label}`">
        <div class="scale" :style="{ width: bar.width }" />
        {{ bar.label }}
      </div>
      <div
        v-if="!picture.inColour"
        class="row"
        role="img"
        :aria-label="`Colour bar, values ${ends[0]} to ${ends[1]}`"
      >
        {{ ends[0] }}
        <div class="colours" :style="{ background: gradient }" />
        {{ ends[1] }}
      </div>
    </template>
  </div>
</template>

<style scoped>
.legend {
  flex: none;
  justify-content: space-between;
  height: 28px;
  padding: 0 16px;
  background: var(--backdrop);
  color: #c9d0da;
  font-size: 11px;
}
.scale {
  height: 6px;
  border: 1px solid;
  border-top: 0;
}
.colours {
  width: 140px;
  height: 8px;
  border-radius: 1px;
  outline: 1px solid #fff3;
}
</style>
