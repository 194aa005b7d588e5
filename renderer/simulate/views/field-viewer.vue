<script setup lang="ts">
import { Maximize, ZoomIn, ZoomOut } from '@lucide/vue';
import { NSpin } from 'naive-ui';
import { computed } from 'vue';
import ChoiceField from '../../controls/choice-field.vue';
import IconButton from '../../controls/icon-button.vue';
import { sizeText } from '../../text/numbers.ts';
import { COLOUR_MAP_CHOICES } from '../../viewer/colour-maps.ts';
import { ZOOM_STEP } from '../../viewer/viewport-store.ts';
import { useSimulation } from '../simulation-store.ts';
import DrawFailure from './draw-failure.vue';
import { viewsOf } from './view-list.ts';
import { zoomField } from './zoom-requests.ts';

const store = useSimulation();
const views = computed(() => viewsOf(store.shown?.space ?? store.simulation?.space ?? ''));
const view = computed(
  () => views.value.find(({ name }) => name === store.viewName) ?? views.value.at(0),
);

const remark = computed(() => {
  if (!store.shown || store.failure) return '';
  const { preview, field } = store.shown;
  const size = sizeText(field.size);
  if (preview) return `Preview, ${size} points`;
  return String(field.size) === String(field.grid) ? '' : `Shown by ${size} points`;
});
</script>

<template>
  <section class="viewer" aria-label="Viewer">
    <div class="toolbar row" role="group" aria-label="Viewer tools">
      <button
        v-for="{ name, icon } in views"
        :key="name"
        class="plain-button row tab"
        :aria-pressed="name === view?.name"
        @click="store.viewName = name"
      >
        <component :is="icon" :size="16" aria-hidden="true" />{{ name }}
      </button>
      <span class="grow" />
      <ChoiceField
        v-if="view?.coloured"
        v-model="store.colourMap"
        class="maps"
        label="Colour map"
        label-hidden
        :choices="COLOUR_MAP_CHOICES"
      />
      <IconButton :icon="ZoomOut" label="Zoom out" shortcut="-" @click="zoomField(1 / ZOOM_STEP)" />
      <IconButton :icon="ZoomIn" label="Zoom in" shortcut="+" @click="zoomField(ZOOM_STEP)" />
      <IconButton
        :icon="Maximize"
        label="Fit to the window"
        shortcut="0"
        @click="zoomField('fit')"
      />
    </div>
    <div class="frame">
      <div v-if="store.shown && view" class="view" :inert="store.failure !== null">
        <component
          :is="view.component"
          :field="store.shown.field"
          v-bind="view.coloured ? { colourMap: store.colourMap } : {}"
        />
      </div>
      <span v-if="remark" class="remark numeric" data-testid="remark">{{ remark }}</span>
      <div v-if="store.failure" class="cover veil">
        <DrawFailure :failure="store.failure" :retry="store.drawAgain" />
      </div>
      <div v-else-if="!store.shown" class="cover after-a-moment" role="status">
        <NSpin size="small" />
        Drawing the field…
      </div>
    </div>
  </section>
</template>

<style scoped>
.viewer {
  /* Dark in both themes, as in Analyse. */
  --backdrop: #0f1216;
  --ink: #c9d0da;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
.toolbar {
  flex: none;
  flex-wrap: wrap;
  gap: 2px;
  padding: 5px 8px;
  background: var(--panel);
}
.tab {
  gap: 6px;
  height: 29px;
  padding: 0 10px 0 8px;
  border-radius: 6px;
  color: var(--muted);
  font-weight: 500;
}
.tab:hover {
  background: var(--hover);
}
.tab[aria-pressed='true'] {
  background: var(--tint);
  color: var(--accent);
}
.maps {
  width: 92px;
  margin-right: 6px;
}
.frame {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
  background: var(--backdrop);
}
.view,
.cover {
  position: absolute;
  inset: 0;
  display: flex;
  flex-direction: column;
}
.cover {
  align-items: center;
  justify-content: center;
  gap: 12px;
  padding: 24px;
  color: var(--ink);
}
.veil {
  background: #0f1216c8;
  backdrop-filter: grayscale(1);
}
.remark {
  position: absolute;
  top: 16px;
  left: 50%;
  padding: 2px 10px;
  border-radius: 11px;
  background: #0f1216d0;
  color: #ffd43b;
  font-size: 12px;
  pointer-events: none;
  translate: -50%;
}
</style>
