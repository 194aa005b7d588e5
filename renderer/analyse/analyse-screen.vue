<script setup lang="ts">
import { ImagePlus } from '@lucide/vue';
import { computed } from 'vue';
import { canBeVolume } from '#shared/estimation/volume/slices.ts';
import { isSignal } from '#shared/raster/header.ts';
import EmptyState from '../controls/empty-state.vue';
import ImportButtons from '../controls/import-buttons.vue';
import PanelSection from '../controls/panel-section.vue';
import SignalViewer from '../signals/signal-viewer.vue';
import StretchFields from '../signals/stretch-fields.vue';
import { useImports } from '../stores/imports.ts';
import { useLibrary } from '../stores/library.ts';
import { useRegions } from '../stores/regions.ts';
import ImageViewer from '../viewer/image-viewer.vue';
import ImageFacts from './image-facts.vue';
import NoRegion from './no-region.vue';
import RegionFields from './region-fields.vue';
import RegionResult from './region-result.vue';
import RegionSettings from './region-settings.vue';
import VolumeChoice from './volume-choice.vue';

const library = useLibrary();
const regions = useRegions();
const imports = useImports();
const signal = computed(() => library.image !== undefined && isSignal(library.image.header));
</script>

<template>
  <template v-if="library.image">
    <SignalViewer v-if="signal" :key="library.image.id" :image="library.image" />
    <ImageViewer v-else :image="library.image" />
    <aside class="side-panel" aria-label="Result and settings">
      <div v-if="regions.selected" :key="regions.selected.id">
        <VolumeChoice v-if="canBeVolume(library.image.header)" :region="regions.selected" />
        <RegionResult :region="regions.selected" :image="library.image" />
        <PanelSection title="Settings"><RegionSettings :region="regions.selected" /></PanelSection>
        <PanelSection v-if="signal" title="Stretch"
          ><StretchFields :region="regions.selected" :image="library.image"
        /></PanelSection>
        <PanelSection v-else title="Region"
          ><RegionFields :region="regions.selected" :image="library.image"
        /></PanelSection>
      </div>
      <NoRegion v-else-if="regions.loaded" :signal="signal" />
      <PanelSection v-if="regions.loaded" :title="signal ? 'Signal' : 'Image'"
        ><ImageFacts :image="library.image"
      /></PanelSection>
    </aside>
  </template>
  <EmptyState
    v-else-if="imports.progress"
    class="grow"
    :icon="ImagePlus"
    title="Reading your files…"
    text="The first image opens as soon as it is ready."
  />
  <EmptyState
    v-else
    class="grow"
    :icon="ImagePlus"
    :title="library.project ? 'This project has no images yet' : 'No image is open'"
    text="Drop images, signals or folders anywhere in the window, or choose them."
  >
    <ImportButtons />
  </EmptyState>
</template>
