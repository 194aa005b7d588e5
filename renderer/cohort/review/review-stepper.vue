<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { computed, shallowRef, watch } from 'vue';
import IconButton from '../../controls/icon-button.vue';
import { isPlainKey } from '../../shell/keyboard.ts';
import { clamp } from '../../viewer/view.ts';
import { useCohort } from '../cohort-store.ts';
import { useTable } from '../table/table-store.ts';
import { useReview } from './review-store.ts';

const STEPS: Partial<Record<string, number>> = {
  PageUp: -1,
  PageDown: 1,
  Home: -Infinity,
  End: Infinity,
};

const cohort = useCohort();
const table = useTable();
const review = useReview();

/** The table's order as the review began: a row whose H or warnings change keeps its place. */
const ids = shallowRef<number[]>([]);
const index = computed(() => ids.value.indexOf(review.row?.id ?? 0));

function begin(): void {
  if (!table.shown.some(({ id }) => id === review.row?.id)) table.showAll();
  ids.value = table.shown.map(({ id }) => id);
  table.point(review.row?.id ?? null);
}

function step(by: number): void {
  table.point(ids.value[clamp(index.value + by, 0, ids.value.length - 1)]);
}

watch(() => cohort.rows.map(({ id }) => id).join(), begin, { immediate: true });
useEventListener('keydown', (event) => {
  const by = isPlainKey(event) && STEPS[event.key];
  if (!by) return;
  event.preventDefault();
  step(by);
});
</script>

<template>
  <IconButton :icon="ChevronLeft" label="Previous row" shortcut="PgUp" @click="step(-1)" />
  <span class="numeric place" data-testid="place">{{ index + 1 }} of {{ ids.length }}</span>
  <IconButton :icon="ChevronRight" label="Next row" shortcut="PgDn" @click="step(1)" />
</template>

<style scoped>
.place {
  min-width: 68px;
  text-align: center;
  white-space: nowrap;
}
</style>
