<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { significant } from '#shared/text/numbers.ts';
import IconButton from '../../controls/icon-button.vue';
import type { Point } from '../../viewer/view.ts';
import { columnOf, rowOf, type Section } from './sections.ts';
import TracePlot from './trace-plot.vue';

const { section, at, colours } = defineProps<{
  section: Section;
  at: Point;
  colours: { row: string; column: string };
}>();
defineEmits<{ close: [] }>();

const profiles = computed(() => {
  const { width, height, step, names } = section;
  const [x, y] = at.map((index, axis) => `${names[axis]} = ${significant(index * step, 3)}`);
  return [
    {
      title: `Row ${at[1]}, ${y}`,
      values: rowOf(section, at[1]),
      length: (width - 1) * step,
      name: names[0],
      colour: colours.row,
    },
    {
      title: `Column ${at[0]}, ${x}`,
      values: columnOf(section, at[0]),
      length: (height - 1) * step,
      name: names[1],
      colour: colours.column,
    },
  ];
});
</script>

<template>
  <div class="profiles" role="group" aria-label="Line profiles">
    <figure v-for="({ title, ...plot }, n) in profiles" :key="n" class="grow">
      <figcaption class="numeric one-line" :style="{ color: plot.colour }">{{ title }}</figcaption>
      <TracePlot class="plot" v-bind="plot" />
    </figure>
    <IconButton
      class="close"
      :icon="X"
      :size="13"
      label="Hide the profiles"
      shortcut="Esc"
      @click="$emit('close')"
    />
  </div>
</template>

<style scoped>
.profiles {
  --muted: var(--ink);
  position: relative;
  display: flex;
  flex: none;
  padding: 5px 20px 36px 0;
  border-top: 1px solid #333b47;
}
figure {
  padding-left: 62px;
}
figcaption {
  font-size: 11px;
}
.plot {
  position: relative;
  height: clamp(64px, 10vh, 140px);
  margin-top: 3px;
}
.close {
  position: absolute;
  top: 2px;
  right: 2px;
}
</style>
