<script setup lang="ts">
import { Blend, Fullscreen, Layers } from '@lucide/vue';
import { NButton } from 'naive-ui';
import IconButton from '../controls/icon-button.vue';
import { useMap } from '../maps/map-store.ts';
import { useRegions } from '../stores/regions.ts';
import DisplayOptions from './display-options.vue';
import { TOOL_NAMES, TOOLS } from './tool-list.ts';
import { useTools, type Tool } from './tools-store.ts';
import ZoomButtons from './zoom-buttons.vue';

defineEmits<{ take: [tool: Tool] }>();

const tools = useTools();
const regions = useRegions();
const localH = useMap();
</script>

<template>
  <div class="toolbar" role="group" aria-label="Viewer tools">
    <template v-for="name in TOOL_NAMES" :key="name">
      <span v-if="name === 'rectangle'" class="divider" />
      <IconButton
        :icon="TOOLS[name].icon"
        :label="TOOLS[name].label"
        :shortcut="TOOLS[name].key"
        :aria-pressed="tools.tool === name"
        @click="$emit('take', name)"
      />
    </template>
    <IconButton
      :icon="Fullscreen"
      label="Whole image as a region"
      shortcut="A"
      @click="regions.createWhole"
    />
    <IconButton :icon="Blend" label="Import a mask" shortcut="M" @click="regions.importMask" />
    <div class="viewing row">
      <NButton
        size="small"
        title="Lay a map of local H over the image (L)"
        :quaternary="!localH.shown"
        :secondary="localH.shown"
        :type="localH.shown ? 'primary' : 'default'"
        :aria-pressed="localH.shown"
        @click="localH.toggle"
      >
        <template #icon><Layers :size="15" /></template>
        Local H
      </NButton>
      <DisplayOptions />
      <span class="divider" />
      <ZoomButtons />
    </div>
  </div>
</template>

<style scoped>
.toolbar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 2px;
  min-height: 40px;
  padding: 4px 8px;
  background: var(--panel);
}
.viewing {
  gap: 2px;
  margin-left: auto;
}
.divider {
  width: 1px;
  height: 18px;
  margin: 0 6px;
  background: var(--line);
}
</style>
