<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { RegionSource } from '#shared/cohort/protocol.ts';
import ActionButton from '../../controls/action-button.vue';
import ChoiceField from '../../controls/choice-field.vue';
import { shapeText } from '../../text/facts.ts';
import { useCohort } from '../cohort-store.ts';
import { useReview } from '../review/review-store.ts';
import { useProtocol } from './protocol-store.ts';

type Kind = RegionSource['kind'];

const SOURCES: Record<Kind, { label: string; help: string }> = {
  whole: {
    label: 'The whole image',
    help: 'For images that have been cut to their region already.',
  },
  tissue: {
    label: 'Tissue, found automatically',
    help: 'Leaves out the background and burnt-in labels. Look over the outcome in Review.',
  },
  template: {
    label: 'A template',
    help: 'One shape for all images. In Review, move it on those where it sits badly.',
  },
  given: {
    label: 'Those that came with the images',
    help: 'Masks, ImageJ regions, a manifest’s boxes, or regions drawn in Analyse. Each gives a row.',
  },
};
const CHOICES = Object.entries(SOURCES).map(([value, { label }]) => ({
  value: value as Kind,
  label,
}));
const PLACINGS = [
  { value: 'relative' as const, label: 'Keep its place relative to the edges' },
  { value: 'pixels' as const, label: 'Keep its pixel coordinates' },
];

const cohort = useCohort();
const protocol = useProtocol();
const review = useReview();
const region = computed(() => protocol.draft.region);

async function choose(kind: Kind): Promise<void> {
  if (kind === 'template') await review.takeTemplate();
  else protocol.edit({ region: { kind } });
}
</script>

<template>
  <div class="field">
    <ChoiceField
      label="Regions"
      described-by="source-help"
      :choices="CHOICES"
      :model-value="region.kind"
      @update:model-value="choose"
    />
    <p id="source-help" class="help">
      {{ SOURCES[region.kind].help }}
      <template v-if="region.kind === 'given' && !cohort.cohort?.hasGivenRegions"
        >No image of this project has any.</template
      >
    </p>
  </div>
  <template v-if="region.kind === 'template'">
    <p class="help numeric" data-testid="template">
      {{ shapeText(region.shape) }}, on {{ region.width }} × {{ region.height }} px.
    </p>
    <div v-if="!review.drawingTemplate" class="row">
      <NButton size="small" @click="review.drawTemplate">Draw the template</NButton>
      <ActionButton :action="review.takeTemplate">Take it from this image</ActionButton>
    </div>
    <ChoiceField
      label="On an image of another size"
      :choices="PLACINGS"
      :model-value="region.placing"
      @update:model-value="protocol.edit({ region: { ...region, placing: $event } })"
    />
  </template>
</template>
