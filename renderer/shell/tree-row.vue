<script setup lang="ts">
import { FolderOutput, Pencil, Trash } from '@lucide/vue';
import { nextTick, useTemplateRef, watch, type Component } from 'vue';
import IconButton from '../controls/icon-button.vue';
import NameInput from '../controls/name-input.vue';

const {
  kind,
  current,
  rename = undefined,
  badge = '',
} = defineProps<{
  kind: 'project' | 'image' | 'region';
  name: string;
  icon: Component;
  current: boolean;
  badge?: string;
  rename?: (name: string) => Promise<void>;
}>();
defineEmits<{ open: []; remove: []; export: [] }>();
const renaming = defineModel<boolean>('renaming');

const button = useTemplateRef('button');

async function stopRenaming(byKey: boolean): Promise<void> {
  renaming.value = false;
  await nextTick();
  if (byKey) button.value?.focus();
}

watch(
  () => current && button.value,
  (shown) => shown && shown.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <div class="tree-row" :class="[kind, { current }]">
    <component :is="icon" :size="15" aria-hidden="true" />
    <NameInput
      v-if="renaming"
      :name="name"
      :label="`Name of the ${kind}`"
      @rename="rename?.($event)"
      @close="stopRenaming"
    />
    <template v-else>
      <button
        ref="button"
        class="plain-button name row grow"
        data-tree-row
        :title="name"
        :aria-current="current"
        :tabindex="current || kind === 'project' ? 0 : -1"
        @click="$emit('open')"
        @dblclick="renaming = rename !== undefined"
        @keydown.f2="renaming = rename !== undefined"
        @keydown.delete="$event.repeat || $emit('remove')"
      >
        <span class="one-line">{{ name }}</span>
        <span v-if="badge" class="badge">{{ badge }}</span>
      </button>
      <span class="actions">
        <IconButton
          v-if="rename"
          :icon="Pencil"
          :size="14"
          :label="`Rename ${name}`"
          shortcut="F2"
          :tabindex="current ? 0 : -1"
          @click="renaming = true"
        />
        <IconButton
          v-if="kind === 'project'"
          :icon="FolderOutput"
          :size="14"
          :label="`Export ${name} as an archive`"
          :tabindex="current ? 0 : -1"
          @click="$emit('export')"
        />
        <IconButton
          :icon="Trash"
          :size="14"
          :label="`Delete ${name}`"
          shortcut="Delete"
          :tabindex="current ? 0 : -1"
          @click="$emit('remove')"
        />
      </span>
    </template>
  </div>
</template>

<style scoped>
.tree-row {
  --fill: var(--panel);
  position: relative;
  display: flex;
  align-items: center;
  gap: 7px;
  height: 28px;
  margin-bottom: 1px;
  padding: 0 2px 0 8px;
  border-radius: 6px;
  background: var(--fill);
}
.tree-row > svg {
  color: var(--muted);
}
.image {
  padding-left: 20px;
}
.region {
  padding-left: 36px;
}
.tree-row:hover,
.image.current {
  --fill: var(--hover);
}
.region.current {
  --fill: var(--tint);
}
.current {
  font-weight: 500;
}
.project.current {
  font-weight: 600;
}
.current > svg {
  color: var(--accent);
}
.name {
  height: 100%;
  outline: none;
}
.name::after {
  position: absolute;
  inset: 0;
  border-radius: 6px;
  content: '';
}
.name:focus-visible::after {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
.actions {
  position: absolute;
  right: 2px;
  display: flex;
  height: 24px;
  align-items: center;
  border-radius: 4px;
  background: var(--fill);
  opacity: 0;
}
.tree-row:hover .actions,
.actions:focus-within {
  opacity: 1;
}
</style>
