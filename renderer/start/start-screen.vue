<script setup lang="ts">
import { ImagePlus } from '@lucide/vue';
import { computed } from 'vue';
import EmptyState from '../controls/empty-state.vue';
import ImportButtons from '../controls/import-buttons.vue';
import { useImports } from '../stores/imports.ts';
import DeletedItems from './deleted-items.vue';
import RecentProjects from './recent-projects.vue';

const imports = useImports();
const destination = computed(() =>
  imports.destination ? `“${imports.destination.name}”` : 'a new project',
);
</script>

<template>
  <div class="start grow">
    <div class="column">
      <header>
        <h2>Measure the roughness of an image</h2>
        <p class="muted">
          Mark a region, and read its Hurst index H: near 0 is rough, and near 1 is smooth.
        </p>
      </header>
      <EmptyState
        class="drop-zone"
        :icon="ImagePlus"
        title="Drop images or folders here"
        :text="`DICOM, PNG, TIFF, NIfTI, PGM, JPEG, BMP or NumPy, at full bit depth, or signals as CSV. They are copied into ${destination}.`"
      >
        <ImportButtons />
      </EmptyState>
      <RecentProjects />
      <DeletedItems />
    </div>
  </div>
</template>

<style scoped>
.start {
  position: relative;
  overflow: auto;
}
.column {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 22px;
  max-width: 840px;
  margin: 0 auto;
  padding: clamp(24px, 6vh, 72px) 32px 32px;
}
header h2 {
  font-size: 22px;
  letter-spacing: -0.015em;
}
.drop-zone {
  border: 1.5px dashed color-mix(in srgb, var(--muted) 45%, transparent);
  border-radius: 12px;
  background: var(--panel);
}
</style>
