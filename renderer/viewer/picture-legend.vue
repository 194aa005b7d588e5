<script setup lang="ts">
import { computed } from 'vue';
import { roundBelow, significant } from '../text/numbers.ts';
import { colourStops } from './colour-maps.ts';
import { usePicture } from './picture-store.ts';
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
const ends = computed(() =>
  [picture.levels.low, picture.levels.high].map((value) =>
    significant(value, Math.abs(value) < 1000 ? 3 : String(Math.round(Math.abs(value))).length),
  ),
);
</script>

<template>
  <div class="legend numeric">
    <div class="plate" role="img" :aria-label="`Scale bar, ${bar.label}`">
      {{ bar.label }}
      <div class="scale" :style="{ width: bar.width }" />
    </div>
    <div
      v-if="!picture.inColour"
      class="plate"
      role="img"
      :aria-label="`Colour bar, values ${ends[0]} to ${ends[1]}`"
    >
      <div class="ends">
        <span>{{ ends[0] }}</span
        ><span>{{ ends[1] }}</span>
      </div>
      <div class="colours" :style="{ background: gradient }" />
    </div>
  </div>
</template>

<style scoped>
.legend {
  display: flex;
  align-items: end;
  justify-content: space-between;
  padding: 10px;
  color: #e8ebf0;
  font-size: 11px;
}
.plate {
  padding: 3px 8px 7px;
  border-radius: 6px;
  background: #0b0d10c0;
}
.scale {
  height: 6px;
  border: 1.5px solid;
  border-top: 0;
}
.ends {
  display: flex;
  justify-content: space-between;
  gap: 12px;
}
.colours {
  min-width: 130px;
  height: 6px;
  border-radius: 1px;
  outline: 1px solid #fff4;
}
</style>
