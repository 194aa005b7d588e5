<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { significant } from '#shared/text/numbers.ts';
import ColourBar from '../../viewer/colour-bar.vue';
import type { ColourMapName } from '../../viewer/colour-maps.ts';
import type { Levels } from '../../viewer/levels.ts';
import PictureCanvas from '../../viewer/picture-canvas.vue';
import { buildPyramid } from '../../viewer/pyramid.ts';
import { clamp, toImage, toScreen, type Point } from '../../viewer/view.ts';
import LineProfiles from './line-profiles.vue';
import PlotAxes from './plot-axes.vue';
import { useSectionCamera } from './section-camera.ts';
import { valueAt, type Section } from './sections.ts';
import ViewStage from './view-stage.vue';
import ViewStatus from './view-status.vue';

const { section } = defineProps<{ section: Section; levels: Levels; colourMap: ColourMapName }>();

/** In screen pixels. */
const PAN_STEP = 24;
const COLOURS = { row: '#ffd43b', column: '#ff9ec4' };

const { screen, view, axes, pan, zoom } = useSectionCamera(() => section);
const pointer = shallowRef<Point | null>(null);
const picked = shallowRef<Point | null>(null);
const pyramid = computed(() => buildPyramid(section.frame));
const frameView = computed(() => ({
  ...view.value,
  zoomX: (view.value.zoomX * section.width) / section.frame.width,
  zoomY: (view.value.zoomY * section.height) / section.frame.height,
}));

/** The point whose row and column are profiled. The grid may have shrunk since it was picked. */
const cross = computed((): Point | null => {
  if (!picked.value) return null;
  const [x, y] = picked.value;
  return [clamp(x, 0, section.width - 1), clamp(y, 0, section.height - 1)];
});
const crossOnScreen = computed(
  () => cross.value && toScreen(view.value, [cross.value[0] + 0.5, cross.value[1] + 0.5]),
);

function pointUnder(at: Point): Point | null {
  const [x, y] = toImage(view.value, at).map(Math.floor);
  return x >= 0 && y >= 0 && x < section.width && y < section.height ? [x, y] : null;
}

/** The picture shrinks as the profiles appear, so the pointer's place no longer holds. */
function pick(at: Point): void {
  picked.value = pointUnder(at);
  pointer.value = null;
}

function pickCentre(): void {
  const { left, top, width, height } = axes.value.box;
  pick([left + width / 2, top + height / 2]);
}

function arrow([dx, dy]: Point): void {
  if (cross.value) picked.value = [cross.value[0] + dx, cross.value[1] + dy];
  else pan([-dx * PAN_STEP, -dy * PAN_STEP]);
}

const readout = computed(() => {
  const at = (pointer.value && pointUnder(pointer.value)) ?? cross.value;
  if (!at) return '';
  const place = at.map((n, axis) => `${section.names[axis]} ${significant(n * section.step, 4)}`);
  return `${place.join(', ')}, value ${significant(valueAt(section, ...at), 5)}`;
});
</script>

<template>
  <ViewStage
    class="section"
    label="Picture"
    @resize="screen = $event"
    @point="pointer = $event"
    @drag="pan"
    @zoom="zoom"
    @pick="pick"
    @arrow="arrow"
    @keydown.enter="pickCentre"
    @keydown.esc="picked = null"
  >
    <PictureCanvas
      :pyramid="pyramid"
      :levels="levels"
      :colour-map="colourMap"
      :view="frameView"
      :screen="screen"
    />
    <svg v-if="crossOnScreen" class="cross" aria-hidden="true">
      <path :d="`M${axes.box.left} ${crossOnScreen[1]}h${axes.box.width}`" :stroke="COLOURS.row" />
      <path
        :d="`M${crossOnScreen[0]} ${axes.box.top}v${axes.box.height}`"
        :stroke="COLOURS.column"
      />
    </svg>
    <PlotAxes v-bind="axes" :names="section.names" />
  </ViewStage>
  <LineProfiles
    v-if="cross"
    :section="section"
    :at="cross"
    :colours="COLOURS"
    @close="picked = null"
  />
  <slot />
  <ViewStatus hint="Click for line profiles. Scroll to zoom, drag to pan." :readout="readout">
    <ColourBar :levels="levels" :colour-map="colourMap" />
  </ViewStatus>
</template>

<style scoped>
.section {
  margin: 4px 32px 36px 60px;
  cursor: crosshair;
}
.cross {
  filter: drop-shadow(0 0 1px #000);
}
</style>
