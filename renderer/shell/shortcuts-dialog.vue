<script setup lang="ts">
import AppDialog from '../controls/app-dialog.vue';
import { host } from '../host/connection.ts';
import { TOOLS } from '../viewer/tool-list.ts';

const mac = navigator.userAgent.includes('Mac');
const mod = mac ? '⌘' : 'Ctrl+';
const alt = mac ? '⌥' : 'Alt+';
const menu = host.kind === 'desktop' ? mod : alt;

/** What is done, then its keys. */
const GROUPS: Record<string, string[][]> = {
  Everywhere: [
    ['Start', `${menu}1`],
    ['Analyse', `${menu}2`],
    ['Cohort', `${menu}7`],
    ['Simulate', `${menu}3`],
    ['Study', `${menu}4`],
    ['Experiments', `${menu}5`],
    ['Spheres and trees', `${menu}6`],
    ['New project', `${menu}N`],
    ['Import files', `${mod}O`],
    ['Import a folder', `${mod}Shift+O`],
    ['Undo a deletion', `${mod}Z`],
    ['Rename in the list', 'F2'],
    ['Delete in the list', 'Delete'],
    ['These shortcuts', '?'],
  ],
  Analyse: [
    ...Object.values(TOOLS).map(({ label, key }) => [label, key]),
    ['Whole image', 'A'],
    ['Import a mask', 'M'],
    ['Local H map', 'L'],
    ['Zoom in, out, fit', '+', '-', '0'],
    ['Frames', 'PgUp', 'PgDn'],
  ],
  'On the picture': [
    ['Place or close a shape', 'Enter'],
    ['Give up drawing', 'Esc'],
    ['Move by a pixel', 'Arrows'],
    ['Move by ten', 'Shift+Arrows'],
    ['Resize', `${alt}Arrows`],
    ['Choose a corner', ',', '.'],
    ['Add a corner', 'I'],
    ['Delete corner or region', 'Delete'],
  ],
  Cohort: [
    ['Select more rows', 'Shift+Arrows'],
    ['Select every row', `${mod}A`],
    ['Review the row', 'Enter'],
    ['Exclude, or include', 'X'],
    ['Remove a failed row', 'Delete'],
    ['Previous, next image', 'PgUp', 'PgDn'],
    ['Draw a rectangle, ellipse', 'R', 'E'],
    ['Reset the region', 'Delete'],
    ['Back to the table', 'Esc'],
  ],
  Simulate: [
    ['Change model, in the strip', 'Arrows'],
    ['Zoom in, out, fit', '+', '-', '0'],
    ['Pan, or turn the relief', 'Arrows'],
    ['Show profiles', 'Enter'],
    ['Move the profiles', 'Arrows'],
    ['Hide the profiles', 'Esc'],
    ['Slices', 'PgUp', 'PgDn'],
  ],
};
</script>

<template>
  <AppDialog title="Keyboard shortcuts" :width="1080">
    <div class="groups">
      <section v-for="(lines, title) in GROUPS" :key="title">
        <h3 class="caption">{{ title }}</h3>
        <p v-for="[action, ...keys] in lines" :key="action" class="row">
          <span class="grow">{{ action }}</span>
          <kbd v-for="key in keys" :key="key">{{ key }}</kbd>
        </p>
      </section>
    </div>
  </AppDialog>
</template>

<style scoped>
.groups {
  columns: 220px;
  gap: 32px;
}
section {
  padding-bottom: 16px;
  break-inside: avoid;
}
p {
  gap: 4px;
  margin-top: 7px;
}
</style>
