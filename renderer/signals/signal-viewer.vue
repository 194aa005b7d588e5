<script setup lang="ts">
import { CircleAlert, Maximize, ZoomIn, ZoomOut } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { computed, markRaw, ref, shallowRef } from 'vue';
import type { Image } from '#shared/contract/records.ts';
import { splitSettings } from '#shared/estimation/input-settings.ts';
import { frameValues } from '#shared/raster/frame.ts';
import { unpackFrame } from '#shared/raster/packing.ts';
import { pixelValue } from '#shared/text/numbers.ts';
import ActionButton from '../controls/action-button.vue';
import ChoiceField from '../controls/choice-field.vue';
import EmptyState from '../controls/empty-state.vue';
import IconButton from '../controls/icon-button.vue';
import { call } from '../host/connection.ts';
import { isPlainKey } from '../shell/keyboard.ts';
import type { Span } from '../simulate/views/ticks.ts';
import { zoomSpan } from '../simulate/views/trace.ts';
import ViewStatus from '../simulate/views/view-status.vue';
import { steady, useLatestAnswer } from '../stores/latest-answer.ts';
import { useNotices } from '../stores/notices.ts';
import { useRegions } from '../stores/regions.ts';
import FrameStepper from '../viewer/frame-stepper.vue';
import { useViewport, ZOOM_STEP } from '../viewer/viewport-store.ts';
import { Envelope } from './envelope.ts';
import { SERIES } from './series.ts';
import SignalStage from './signal-stage.vue';

const { image } = defineProps<{ image: Image }>();

const FEWEST_SHOWN = 16;
const HINT = 'Drag or press Enter for a new stretch. Arrows move it; with Shift, resize it.';

const regions = useRegions();
const { report } = useNotices();
const span = shallowRef<Span>([0, 1]);
const pointed = ref<number | null>(null);

const wanted = steady(() => ({ id: image.id, frame: regions.frame }));
const { answer, askAgain } = useLatestAnswer(wanted, async (input) =>
  markRaw(new Envelope(frameValues(unpackFrame(await call('images.frame', input))))),
);
const outcome = computed(() => answer.value?.outcome);
const shown = computed(() => span.value[1] - span.value[0]);
const series = computed(
  () => regions.selected && splitSettings(regions.selected.settings).input.series,
);

const readout = computed(() => {
  const value = outcome.value?.ok ? outcome.value.value.values[pointed.value ?? -1] : undefined;
  return value === undefined ? '' : `Sample ${pointed.value}: ${pixelValue(value)}`;
});

function zoom(factor: number, about = 0.5): void {
  span.value = zoomSpan(span.value, factor, about, FEWEST_SHOWN / image.header.width);
}

function scroll({ target }: Event): void {
  const start = (target as HTMLInputElement).valueAsNumber * shown.value;
  span.value = [start, start + shown.value];
}

// The zoom keys and the menu speak to the picture's viewport.
useViewport().$onAction((action) => {
  if (action.name === 'zoom') zoom(action.args[0]);
  if (action.name === 'fit') span.value = [0, 1];
});

useEventListener('keydown', (event) => {
  if (!isPlainKey(event) || event.repeat) return;
  if (event.key.toUpperCase() === 'A') regions.createWhole().catch(report);
});
</script>

<template>
  <section class="viewer grow" aria-label="Viewer">
    <div class="toolbar row" role="toolbar" aria-label="Signal tools">
      <template v-if="regions.selected && series">
        <span class="muted" aria-hidden="true">The values are</span>
        <ChoiceField
          class="series"
          label="The values are"
          label-hidden
          :choices="SERIES"
          :model-value="series"
          @update:model-value="
            regions.edit({ settings: { ...regions.selected.settings, series: $event } })
          "
        />
      </template>
      <span class="grow" />
      <IconButton :icon="ZoomOut" label="Zoom out" shortcut="−" @click="zoom(1 / ZOOM_STEP)" />
      <IconButton :icon="ZoomIn" label="Zoom in" shortcut="+" @click="zoom(ZOOM_STEP)" />
      <IconButton
        :icon="Maximize"
        label="Show the whole signal"
        shortcut="0"
        @click="span = [0, 1]"
      />
    </div>
    <div v-if="outcome?.ok !== false" class="backdrop grow">
      <SignalStage
        v-if="outcome"
        v-model="span"
        :envelope="outcome.value"
        :name="image.header.signal?.column ?? 'Value'"
        @point="pointed = $event"
        @zoom="zoom"
      />
    </div>
    <EmptyState
      v-else
      class="grow"
      :icon="CircleAlert"
      title="The signal cannot be shown"
      :text="outcome.error.message"
    >
      <ActionButton :action="askAgain">Try again</ActionButton>
    </EmptyState>
    <FrameStepper v-if="image.header.frames > 1" :frames="image.header.frames" />
    <ViewStatus :hint="HINT" :readout="readout">
      <input
        v-if="shown < 1"
        type="range"
        aria-label="Part on show"
        min="0"
        step="any"
        :max="(1 - shown) / shown"
        :value="span[0] / shown"
        @input="scroll"
      />
    </ViewStatus>
  </section>
</template>

<style scoped>
.viewer,
.backdrop {
  display: flex;
  flex-direction: column;
}
.toolbar {
  flex: none;
  height: 39px;
  padding: 0 8px 0 14px;
  background: var(--panel);
}
.series {
  width: 130px;
}
.backdrop {
  /* Dark in both themes, as behind a picture. */
  --ink: #c9d0da;
  background: #0f1216;
}
</style>
