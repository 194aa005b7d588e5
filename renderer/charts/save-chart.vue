<script setup lang="ts">
import { Download } from '@lucide/vue';
import { onClickOutside } from '@vueuse/core';
import { nextTick, ref, useTemplateRef } from 'vue';
import { ARROWS } from '../viewer/arrows.ts';
import IconButton from '../controls/icon-button.vue';
import { host } from '../host/connection.ts';
import { inLightTheme } from '../theme.ts';
import { chartSheet, pngOf, type ChartParts } from './chart-file.ts';

const { name, legend = undefined } = defineProps<{
  /** Of the chart, and so of its file. */
  name: string;
  /** A legend that several charts share, and that lies outside this one's figure. */
  legend?: Element | null;
}>();

const FORMATS = { svg: 'Save as SVG', png: 'Save as PNG' };

const root = useTemplateRef('root');
const open = ref(false);
const buttons = (): HTMLElement[] => [...(root.value?.querySelectorAll('button') ?? [])];

function partsOf(figure: Element): ChartParts | null {
  const picture = figure.querySelector('[role="img"]');
  const drawing = picture instanceof SVGSVGElement ? picture : picture?.querySelector('svg');
  if (!drawing) return null;
  const textOf = (selector: string): string => figure.querySelector(selector)?.textContent ?? '';
  return {
    label: picture?.getAttribute('aria-label') ?? name,
    heading: textOf('[data-heading]'),
    legend: [...((legend ?? figure.querySelector('[data-legend]'))?.children ?? [])],
    drawing,
    note: textOf('[data-note]'),
  };
}

async function toggle(): Promise<void> {
  open.value = !open.value;
  await nextTick();
  buttons()[open.value ? 1 : 0]?.focus();
}

function press(event: KeyboardEvent): void {
  if (event.key === 'Tab') open.value = false;
  if (event.key !== 'Escape' && !ARROWS[event.key]) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.key === 'Escape') void toggle();
  else buttons()[event.target === buttons()[1] ? 2 : 1].focus();
}

async function save(format: keyof typeof FORMATS): Promise<void> {
  await toggle();
  const figure = root.value?.closest('figure');
  // A saved chart is bound for a paper, so it is on white in either theme.
  const sheet = await inLightTheme(() => {
    const parts = figure && partsOf(figure);
    return parts && chartSheet(parts);
  });
  if (!sheet) return;
  const bytes = format === 'svg' ? new TextEncoder().encode(sheet.svg) : await pngOf(sheet);
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['chart'];
  await host.save(`${words.join('-').slice(0, 80)}.${format}`, bytes);
}

onClickOutside(root, () => (open.value = false));
</script>

<!--
  Saves the figure that it stands in: the drawing whose role is "img", with whatever is marked
  data-heading, data-legend and data-note.
-->
<template>
  <div ref="root" class="save">
    <IconButton
      :icon="Download"
      :size="14"
      :label="`Save the chart: ${name}`"
      aria-haspopup="menu"
      :aria-expanded="open"
      @click="toggle"
    />
    <div v-if="open" class="menu" role="menu" aria-label="Format" @keydown="press">
      <button
        v-for="(label, format) in FORMATS"
        :key="format"
        class="plain-button"
        role="menuitem"
        tabindex="-1"
        @click="save(format)"
      >
        {{ label }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.save {
  position: relative;
  flex: none;
  margin: -5px -5px -5px 0;
}
.save > button {
  padding: 5px;
}
.menu {
  position: absolute;
  top: 100%;
  right: 0;
  z-index: 5;
  display: grid;
  padding: 4px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--raised);
  box-shadow: 0 4px 14px #0003;
  color: var(--text);
  font-size: 12px;
  letter-spacing: normal;
  white-space: nowrap;
}
.menu button {
  padding: 5px 10px;
  border-radius: 5px;
}
.menu button:hover {
  background: var(--tint);
}
</style>
