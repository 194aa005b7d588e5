<script setup lang="ts">
import { Folders } from '@lucide/vue';
import ActionButton from '../controls/action-button.vue';
import EmptyState from '../controls/empty-state.vue';
import { host } from '../host/connection.ts';
import { useImports } from '../stores/imports.ts';

const WAYS = [
  {
    title: 'Subfolders are groups',
    text: 'Put each group’s images in a folder of its own, and add the folder that holds them. The slices of a DICOM series become one volume.',
    example: 'study/\n  control/heel-01.dcm\n  fracture/heel-02.dcm',
  },
  {
    title: 'Masks give the regions',
    text: 'Name a mask or an ImageJ region after its image. Without any, use the whole image, its tissue, or one template for all.',
    example: 'heel-01.dcm\nheel-01_mask.png\nheel-02.roi',
  },
  {
    title: 'Or list them in a manifest',
    text: `Save a spreadsheet as CSV, with a line for each image. Your other columns are kept.${host.kind === 'browser' ? ' In a browser, add it with its folder.' : ''}`,
    example: 'image,group,mask,age\na.dcm,control,a.png,71\nb.dcm,fracture,b.png,68',
  },
];

const imports = useImports();
</script>

<template>
  <div class="welcome grow">
    <EmptyState
      :icon="Folders"
      title="Measure a whole folder, and compare its groups"
      text="Drop a folder of images or a manifest here. Every image is measured in the same way, and gets a row in one table."
    >
      <ActionButton type="primary" size="medium" :action="() => imports.choose('folder')"
        >Choose a folder</ActionButton
      >
      <ActionButton size="medium" :action="() => imports.choose('manifest')"
        >Choose a manifest</ActionButton
      >
    </EmptyState>
    <ul>
      <li v-for="{ title, text, example } in WAYS" :key="title" class="stack">
        <h3>{{ title }}</h3>
        <p class="help grow">{{ text }}</p>
        <code>{{ example }}</code>
      </li>
    </ul>
  </div>
</template>

<style scoped>
.welcome {
  display: grid;
  place-content: safe center;
  padding: 0 24px 32px;
  overflow: auto;
  background: var(--page);
}
ul {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 280px));
  gap: 14px;
}
li {
  gap: 6px;
  padding: 14px 16px 16px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--panel);
}
code {
  margin-top: 4px;
  padding: 8px 10px;
  overflow: hidden;
  border-radius: 6px;
  background: var(--page);
  line-height: 1.5;
  white-space: pre;
}
</style>
