<script setup lang="ts">
import { SquareDashed } from '@lucide/vue';
import ActionButton from '../controls/action-button.vue';
import EmptyState from '../controls/empty-state.vue';
import { useRegions } from '../stores/regions.ts';

const regions = useRegions();
</script>

<template>
  <EmptyState
    :icon="SquareDashed"
    title="Draw a region to measure H"
    text="Drag on the picture, over texture of one kind. Leave out background, edges and labels."
  >
    <ActionButton :action="regions.createWhole">Use the whole image</ActionButton>
    <ActionButton :action="regions.importMask">Import a mask</ActionButton>
  </EmptyState>
</template>
