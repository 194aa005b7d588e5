<script setup lang="ts">
import { LayoutGrid } from '@lucide/vue';
import { NTooltip } from 'naive-ui';
import { ref, watch } from 'vue';
import { catalogue } from '#shared/models/catalogue.ts';
import IconButton from '../../controls/icon-button.vue';
import { modelsOn } from '../form/choices.ts';
import { summaryOn } from '../spaces.ts';
import ModelGallery from './model-gallery.vue';
import ModelThumbnail from './model-thumbnail.vue';
import { useThumbnails } from './thumbnail-store.ts';

const { space } = defineProps<{ chosen: string; space: string }>();
const emit = defineEmits<{ choose: [model: string] }>();

const browsing = ref(false);

function choose(model: string): void {
  browsing.value = false;
  emit('choose', model);
}

watch(() => space, useThumbnails().drawMissing, { immediate: true, flush: 'post' });
</script>

<template>
  <div class="strip row">
    <div class="tiles grow" role="radiogroup" aria-label="Model">
      <NTooltip
        v-for="name in modelsOn(space)"
        :key="name"
        placement="bottom"
        :delay="150"
        :keep-alive-on-hover="false"
        :style="{ maxWidth: '260px', pointerEvents: 'none' }"
      >
        <template #trigger>
          <div class="tile">
            <ModelThumbnail :model="name" :space="space" />
            <input
              type="radio"
              name="model"
              :aria-label="catalogue[name].title"
              :checked="name === chosen"
              @change="choose(name)"
            />
          </div>
        </template>
        <b>{{ catalogue[name].title }}</b>
        <p>{{ summaryOn(name, space) }}</p>
      </NTooltip>
    </div>
    <IconButton :icon="LayoutGrid" label="All models" @click="browsing = true" />
    <ModelGallery
      v-if="browsing"
      :chosen="chosen"
      :space="space"
      @choose="choose"
      @close="browsing = false"
    />
  </div>
</template>

<style scoped>
.strip {
  flex: none;
  gap: 0;
  padding-right: 8px;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
}
.tiles {
  display: flex;
  gap: 4px;
  padding: 7px 6px 7px 8px;
  overflow: auto hidden;
}
.tile {
  position: relative;
  flex: 1;
  min-width: 30px;
  max-width: 52px;
}
canvas {
  width: 100%;
}
input {
  appearance: none;
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: 5px;
  cursor: pointer;
}
input:hover {
  box-shadow: 0 0 0 1px var(--accent);
}
input:checked {
  box-shadow:
    inset 0 0 0 2px var(--panel),
    0 0 0 2px var(--accent);
}
input:focus-visible {
  outline: 3px solid var(--text);
  outline-offset: 0;
}
b {
  font-weight: 600;
}
</style>
