<script setup lang="ts">
import { catalogue } from '#shared/models/catalogue.ts';
import AppDialog from '../../controls/app-dialog.vue';
import { modelsOn } from '../form/choices.ts';
import { spaceTitle, summaryOn } from '../spaces.ts';
import ModelThumbnail from './model-thumbnail.vue';

defineProps<{ chosen: string; space: string }>();
defineEmits<{ choose: [model: string] }>();
</script>

<template>
  <AppDialog :title="`Models: ${spaceTitle(space).toLowerCase()}`" :width="1040">
    <div class="cards">
      <button
        v-for="name in modelsOn(space)"
        :key="name"
        class="plain-button card"
        :aria-current="name === chosen"
        @click="$emit('choose', name)"
      >
        <ModelThumbnail :model="name" :space="space" />
        <span class="grow"
          ><b>{{ catalogue[name].title }}</b>
          <span class="help">{{ summaryOn(name, space) }}</span></span
        >
      </button>
    </div>
  </AppDialog>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
  gap: 8px;
}
.card {
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 7px;
  border: 1px solid var(--line);
  border-radius: 10px;
}
.card:hover,
.card[aria-current='true'] {
  border-color: var(--accent);
}
.card[aria-current='true'] {
  background: var(--tint);
}
canvas {
  width: 92px;
}
b {
  display: block;
  font-weight: 600;
}
</style>
