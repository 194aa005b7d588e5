<script setup lang="ts">
import { SquareDashed } from '@lucide/vue';
import ActionButton from '../controls/action-button.vue';
import EmptyState from '../controls/empty-state.vue';
import { useRegions } from '../stores/regions.ts';

defineProps<{ signal: boolean }>();

const regions = useRegions();
</script>

<template>
  <EmptyState
    v-if="signal"
    :icon="SquareDashed"
    title="Select a stretch to measure H"
    text="Drag along the plot, over a part that behaves alike throughout."
  >
    <ActionButton :action="regions.createWhole">Use the whole signal</ActionButton></EmptyState
  >
  <EmptyState
    v-else
    :icon="SquareDashed"
    title="Draw a region to measure H"
    text="Drag on the picture, over texture of one kind. Leave out background, edges and labels."
  >
    <ActionButton :action="regions.createWhole">Use the whole image</ActionButton>
    <ActionButton :action="regions.importMask">Import a mask</ActionButton>
  </EmptyState>
</template>
