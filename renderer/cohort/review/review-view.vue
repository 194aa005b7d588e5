<script setup lang="ts">
import { ImageOff } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { NButton } from 'naive-ui';
import { computed, onUnmounted, ref, useTemplateRef, watch, watchEffect } from 'vue';
import ActionButton from '../../controls/action-button.vue';
import EmptyState from '../../controls/empty-state.vue';
import IconButton from '../../controls/icon-button.vue';
import { isPlainKey } from '../../shell/keyboard.ts';
import { useLibrary } from '../../stores/library.ts';
import { useNotices } from '../../stores/notices.ts';
import { useRegions } from '../../stores/regions.ts';
import DisplayOptions from '../../viewer/display-options.vue';
import MaskCanvas from '../../viewer/mask-canvas.vue';
import PictureLegend from '../../viewer/picture-legend.vue';
import PictureStage from '../../viewer/picture-stage.vue';
import RegionOverlay from '../../viewer/region-overlay.vue';
import { TOOLS } from '../../viewer/tool-list.ts';
import ZoomButtons from '../../viewer/zoom-buttons.vue';
import { useCohort } from '../cohort-store.ts';
import { useProtocol } from '../protocol/protocol-store.ts';
import { reviewControls, type ReviewTool } from './review-controls.ts';
import ReviewStepper from './review-stepper.vue';
import { useReview } from './review-store.ts';

const TOOL_NAMES: ReviewTool[] = ['select', 'rectangle', 'ellipse'];

const library = useLibrary();
const regions = useRegions();
const cohort = useCohort();
const protocol = useProtocol();
const review = useReview();
const { report } = useNotices();
const stage = useTemplateRef('stage');
const tool = ref<ReviewTool>('select');
const controls = reviewControls(tool);

const drawn = computed(() => {
  const name = review.drawingTemplate ? 'Template' : review.row?.excluded ? 'Excluded' : '';
  return review.shape ? [{ id: 0, name, shape: review.shape }] : [];
});
const selectedId = computed(() => (review.row?.excluded || review.drawingTemplate ? null : 0));

const hint = computed(() => {
  if (tool.value !== 'select') return TOOLS[tool.value].hint;
  if (review.drawingTemplate)
    return 'You are moving the template of every image. PgUp and PgDn show how it sits on the others.';
  if (!review.shape && review.finding) return 'Finding the region…';
  if (!review.shape) return `${review.failure?.message ?? 'This row has no region.'} R draws one.`;
  if (review.shape.kind === 'mask')
    return 'A mask cannot move. R or E draws a shape in its place. PgUp and PgDn step, X excludes.';
  return 'Drag the region or its handles. Arrows move it, Alt+arrows resize. PgUp and PgDn step, X excludes.';
});

function take(next: ReviewTool): void {
  tool.value = next;
  stage.value?.focus();
}

const toggle = async (): Promise<unknown> => review.row && cohort.toggleExcluded([review.row]);

useEventListener('keydown', (event) => {
  if (!isPlainKey(event) || event.repeat) return;
  const key = event.key.toUpperCase();
  const named = TOOL_NAMES.find((name) => TOOLS[name].key === key);
  if (named) take(named);
  else if (key === 'X') toggle().catch(report);
});

// The viewer shows the open image, at the frame of the row's region or else the protocol's.
watchEffect(() => {
  if (!review.image) return;
  library.imageId = review.image.id;
  const own = regions.regions.find(({ id }) => id === review.row?.regionId);
  if (own) regions.selectedId = own.id;
  const kept = own && (protocol.draft.region.kind === 'given' || !protocol.changed);
  regions.frame = Math.min(kept ? own.frame : protocol.draft.frame, review.image.header.frames - 1);
});
// Also after a step over a file that has no picture.
watch(stage, () => document.activeElement === document.body && stage.value?.focus(), {
  flush: 'post',
});
// A row may be newer than the list of images, while an import is under way.
watch(
  () => review.row?.imageId,
  (id) => id && !review.image && library.refresh(),
  { immediate: true },
);
onUnmounted(() => {
  regions.frame = regions.selected?.frame ?? regions.frame;
  return review.finish();
});
</script>

<template>
  <section class="review grow" aria-label="Review">
    <div class="row toolbar" role="group" aria-label="Review tools">
      <ReviewStepper />
      <IconButton
        v-for="name in TOOL_NAMES"
        :key="name"
        :icon="TOOLS[name].icon"
        :label="TOOLS[name].label"
        :shortcut="TOOLS[name].key"
        :aria-pressed="tool === name"
        :disabled="!review.image"
        @click="take(name)"
      />
      <div class="row grow actions">
        <NButton
          v-if="review.drawingTemplate"
          size="small"
          type="primary"
          secondary
          @click="review.finish"
          >Done with the template</NButton
        >
        <ActionButton v-else :disabled="!review.canReset" :action="review.reset"
          >Reset the region</ActionButton
        >
        <ActionButton :action="toggle">{{
          review.row?.excluded ? 'Include' : 'Exclude'
        }}</ActionButton>
      </div>
      <template v-if="review.image"><DisplayOptions /><ZoomButtons /></template>
    </div>
    <template v-if="review.image">
      <PictureStage ref="stage" :controls="controls">
        <MaskCanvas
          v-if="review.shape?.kind === 'mask'"
          :regions="drawn"
          :selected-id="selectedId"
        />
        <RegionOverlay
          :regions="drawn"
          :selected-id="selectedId"
          :editable="tool === 'select' && review.shape?.kind !== 'mask' ? review.shape : null"
        />
      </PictureStage>
      <PictureLegend />
      <p id="tool-hint" class="help one-line hint" :title="hint">{{ hint }}</p>
    </template>
    <EmptyState
      v-else-if="!review.row?.imageId"
      class="grow"
      :icon="ImageOff"
      title="There is no picture to show"
      text="This file could not be read. PgUp and PgDn step to the others."
    />
  </section>
</template>

<style scoped>
.review {
  --backdrop: #0f1216;
  display: flex;
  flex-direction: column;
}
.toolbar {
  flex-wrap: wrap;
  gap: 2px;
  min-height: 44px;
  padding: 4px 8px;
}
.actions {
  min-width: max-content;
  margin: 0 8px;
}
.hint {
  flex: none;
  padding: 0 12px;
  line-height: 28px;
}
</style>
