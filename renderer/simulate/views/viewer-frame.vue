<script setup lang="ts">
import { Maximize, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed } from 'vue';
import ChoiceField from '../../controls/choice-field.vue';
import IconButton from '../../controls/icon-button.vue';
import { COLOUR_MAP_CHOICES, type ColourMapName } from '../../viewer/colour-maps.ts';
import { ZOOM_STEP } from '../../viewer/viewport-store.ts';
import { ROBUST_PERCENT, type FieldData } from '../field-data.ts';
import { viewsOf } from './view-list.ts';
import { zoomField } from './zoom-requests.ts';

const { field } = defineProps<{ field: FieldData | null; covered?: boolean }>();
const viewName = defineModel<string>('viewName', { default: '' });
const colourMap = defineModel<ColourMapName>('colourMap', { default: 'viridis' });

const views = computed(() => (field ? viewsOf(field) : []));
const view = computed(
  () => views.value.find(({ name }) => name === viewName.value) ?? views.value.at(0),
);
</script>

<!-- A field in the chosen one of its views, under their tools. The slot lies over the picture. -->
<template>
  <section class="viewer" aria-label="Viewer">
    <div class="toolbar row" role="group" aria-label="Viewer tools">
      <button
        v-for="{ name, icon } in views"
        :key="name"
        class="plain-button row tab"
        :aria-pressed="name === view?.name"
        @click="viewName = name"
      >
        <component :is="icon" :size="16" aria-hidden="true" />{{ name }}
      </button>
      <span class="grow" />
      <ChoiceField
        v-if="view?.coloured"
        v-model="colourMap"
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
      <div v-if="field && view" class="view" :inert="covered">
        <component
          :is="view.component"
          :key="view.name"
          :field="field"
          v-bind="{ ...view.props, ...(view.coloured && { colourMap }) }"
        />
        <div class="captions">
          <p v-if="view.caption">{{ view.caption }}</p>
          <p v-if="field.heavyTailed && view.coloured">
            Robust colours: the middle {{ ROBUST_PERCENT }}% of values
          </p>
        </div>
      </div>
      <slot />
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
.view {
  position: absolute;
  inset: 0;
  display: flex;
  flex-direction: column;
}
.captions {
  position: absolute;
  bottom: 32px;
  left: 6px;
  display: grid;
  justify-items: start;
  color: var(--ink);
  font-size: 11px;
  pointer-events: none;
}
.captions p {
  padding: 0 6px;
  border-radius: 4px;
  background: #0f1216c0;
}
</style>
