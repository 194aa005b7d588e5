<script setup lang="ts">
import { models } from '#shared/models/registry.ts';
import AppDialog from '../../controls/app-dialog.vue';
import ModelThumbnail from './model-thumbnail.vue';

defineProps<{ chosen: string }>();
defineEmits<{ choose: [model: string] }>();
</script>

<template>
  <AppDialog title="Models" :width="1040">
    <div class="cards">
      <button
        v-for="({ title, summary }, name) in models"
        :key="name"
        class="plain-button card"
        :aria-current="name === chosen"
        @click="$emit('choose', name)"
      >
        <ModelThumbnail :model="name" />
        <span class="grow"
          ><b>{{ title }}</b> <span class="help">{{ summary }}</span></span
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
