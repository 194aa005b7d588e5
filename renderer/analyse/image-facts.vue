<script setup lang="ts">
import { computed } from 'vue';
import type { Image } from '#shared/contract/records.ts';
import { isSignal } from '#shared/raster/header.ts';
import { significant } from '#shared/text/numbers.ts';
import FactList from '../controls/fact-list.vue';
import { signalFacts } from '../signals/signal-facts.ts';
import { imageFacts, type Fact } from '../text/facts.ts';

const { image } = defineProps<{ image: Image }>();
const facts = computed((): Fact[] => {
  if (isSignal(image.header)) return signalFacts(image.header);
  const { sliceSpacingMm: spacing } = image.header;
  const slices: Fact[] = spacing ? [['Slice spacing', `${significant(spacing, 4)} mm`]] : [];
  return [...imageFacts(image), ...slices];
});
const tags = computed(() =>
  Object.entries(image.header.tags).map(([name, value]): Fact => [name, String(value)]),
);
</script>

<template>
  <FactList :facts="[['Name', image.name], ...facts]" />
  <p v-for="note in image.header.notes" :key="note" class="help">{{ note }}</p>
  <details v-if="tags.length > 0">
    <summary class="help">Technical tags ({{ tags.length }})</summary>
    <FactList :facts="tags" />
  </details>
</template>

<style scoped>
summary {
  margin-bottom: 4px;
  cursor: pointer;
}
</style>
