<script setup lang="ts">
import {
  Activity,
  Blend,
  Circle,
  Image,
  Images,
  MoveHorizontal,
  Pentagon,
  Plus,
  Square,
} from '@lucide/vue';
import { computed, useTemplateRef, watch } from 'vue';
import { isSignal } from '#shared/raster/header.ts';
import { useLibrary } from '../stores/library.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useRegions } from '../stores/regions.ts';
import { runCommand } from './commands.ts';
import TreeRow from './tree-row.vue';
import { useRowsInView } from './rows-in-view.ts';

const SHAPE_ICONS = { rectangle: Square, ellipse: Circle, polygon: Pentagon, mask: Blend };

defineEmits<{ remove: [kind: 'image' | 'region', item: { id: number; name: string }] }>();

const library = useLibrary();
const regions = useRegions();
const navigation = useNavigation();

const { rows, height, remeasure } = useRowsInView(
  useTemplateRef('list'),
  computed(() => library.images),
  computed(() => library.images.findIndex(({ id }) => id === library.imageId)),
  computed(() => regions.regions.length),
  computed(() => library.unlisted),
);
watch(() => library.projects, remeasure, { flush: 'post' });

function show(imageId: number, regionId = regions.selectedId): void {
  library.imageId = imageId;
  regions.selectedId = regionId;
  navigation.screen = 'analyse';
}
</script>

<template>
  <ul ref="list" class="images" aria-label="Images" :style="{ height: `${height}px` }">
    <li
      v-for="{ item: image, index, top } in rows"
      :key="image.id"
      :style="{ top: `${top}px` }"
      :aria-posinset="index + 1"
      :aria-setsize="library.images.length + library.unlisted"
    >
      <TreeRow
        kind="image"
        :name="image.name"
        :icon="isSignal(image.header) ? Activity : image.header.frames > 1 ? Images : Image"
        :current="image.id === library.imageId"
        @open="show(image.id)"
        @remove="$emit('remove', 'image', image)"
      />
      <ul v-if="image.id === library.imageId" aria-label="Regions">
        <li v-for="region in regions.regions" :key="region.id">
          <TreeRow
            kind="region"
            :name="region.name"
            :icon="isSignal(image.header) ? MoveHorizontal : SHAPE_ICONS[region.shape.kind]"
            :current="region.id === regions.selectedId"
            :rename="(name) => regions.rename(region.id, name)"
            @open="show(image.id, region.id)"
            @remove="$emit('remove', 'region', region)"
          />
        </li>
      </ul>
    </li>
  </ul>
  <button
    v-if="!library.project?.sample"
    class="plain-button add row muted"
    data-tree-row
    @click="runCommand('import-files')"
  >
    <Plus :size="15" aria-hidden="true" />Add images
  </button>
</template>

<style scoped>
.images {
  position: relative;
}
.images > li {
  position: absolute;
  inset-inline: 0;
}
.add {
  gap: 7px;
  width: 100%;
  height: 28px;
  margin-bottom: 4px;
  padding-left: 20px;
  border-radius: 6px;
}
.add:hover {
  background: var(--hover);
}
</style>
