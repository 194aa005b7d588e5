<script setup lang="ts">
import { computed } from 'vue';
import { roundBelow, significant } from '#shared/text/numbers.ts';
import ColourBar from './colour-bar.vue';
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
</script>

<template>
  <div class="legend row numeric">
    <template v-if="picture.pyramid">
      <div class="row" role="img" :aria-label="`Scale bar, ${bar.label}`">
        <div class="scale" :style="{ width: bar.width }" />
        {{ bar.label }}
      </div>
      <ColourBar
        v-if="!picture.inColour"
        :levels="picture.levels"
        :colour-map="picture.colourMap"
        :inverted="picture.inverted"
      />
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
</style>
