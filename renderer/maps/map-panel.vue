<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed, useId } from 'vue';
import { mapParameters, windowOn } from '#shared/estimation/map/settings.ts';
import { fixed, significant } from '#shared/text/numbers.ts';
import NumberField from '../controls/number-field.vue';
import ColourBar from '../viewer/colour-bar.vue';
import { useViewport } from '../viewer/viewport-store.ts';
import type { MapChoices } from './map-choices.ts';
import MapExport from './map-export.vue';
import MapOptions from './map-options.vue';
import { useMap } from './map-store.ts';

const { choices } = defineProps<{ choices: MapChoices }>();

const store = useMap();
const viewport = useViewport();
const unitId = useId();

const unit = computed(() => {
  if (!viewport.spacing) return 'px';
  const { width, height } = windowOn(viewport.size, choices.window);
  const sides = [width * viewport.spacing[1], height * viewport.spacing[0]];
  return `px (${[...new Set(sides.map((side) => significant(side, 3)))].join(' × ')} mm)`;
});

const summary = computed(() => (store.current ? store.map?.summary : undefined));

const opacityOf = ({ target }: Event): { opacity: number } => ({
  opacity: (target as HTMLInputElement).valueAsNumber / 100,
});
</script>

<template>
  <section class="panel" aria-label="Local H map" :aria-busy="!summary && !store.failure">
    <div class="row line numeric">
      <h2>Local H</h2>
      <ColourBar name="Local H" :levels="store.levels" :colour-map="choices.colourMap" />
      <div class="grow state" role="status">
        <span
          v-if="summary"
          title="The typical error of one pixel’s H at this window, from sampling alone"
        >
          Mean {{ fixed(summary.mean, 2) }} · standard error at a pixel
          {{ fixed(summary.standardError, 3) }}
        </span>
        <span v-else-if="!store.failure" class="muted">Computing the map…</span>
      </div>
    </div>
    <div class="row controls">
      <div class="row" :title="mapParameters.window.help">
        <NumberField
          class="window"
          label="Map window"
          :value="choices.window"
          :step="2"
          :described-by="unitId"
          @change="store.change({ window: $event })"
        />
        <span :id="unitId" class="help numeric">{{ unit }}</span>
      </div>
      <label class="row opacity">
        Opacity
        <input
          class="grow"
          type="range"
          step="5"
          :value="Math.round(100 * choices.opacity)"
          :aria-valuetext="`${Math.round(100 * choices.opacity)}%`"
          @input="store.preview(opacityOf($event))"
          @change="store.change(opacityOf($event))"
        />
      </label>
      <div class="row buttons">
        <MapOptions :choices="choices" />
        <MapExport />
      </div>
    </div>
    <div v-if="store.failure" class="row line" role="alert">
      <span v-if="store.failure.code === 'cancelled'" class="grow">The map was cancelled.</span>
      <span v-else class="grow">{{ store.failure.message }}</span>
      <NButton size="tiny" @click="store.retry">Compute again</NButton>
    </div>
    <p v-for="{ code, message } in store.warnings" :key="code" class="row line">
      <TriangleAlert class="warning" :size="14" aria-label="Warning" />
      {{ message }}
    </p>
  </section>
</template>

<style scoped>
.panel {
  display: grid;
  flex: none;
  gap: 4px;
  padding: 6px 8px 6px 12px;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
  font-size: 12px;
}
.line {
  min-height: 22px;
  padding-right: 4px;
}
h2 {
  margin-right: 4px;
  white-space: nowrap;
}
.state {
  text-align: right;
}
.controls {
  flex-wrap: wrap;
  gap: 4px 16px;
}
.window {
  flex: none;
  grid-template-columns: auto 52px;
  align-items: center;
  gap: 8px;
}
.opacity {
  flex: 1 1 120px;
  max-width: 220px;
  font-weight: 500;
}
.opacity input {
  width: 0;
}
.buttons {
  gap: 0;
  margin-left: auto;
}
.warning {
  color: var(--warning);
}
</style>
