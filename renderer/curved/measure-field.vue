<script setup lang="ts">
import { Ruler } from '@lucide/vue';
import { refDebounced } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import type { Simulation } from '#shared/contract/records.ts';
import { isGrid } from '#shared/curved/request.ts';
import { product } from '#shared/spaces/grid.ts';
import ActionButton from '../controls/action-button.vue';
import CurvedResult from './curved-result.vue';

const { simulation } = defineProps<{ simulation: Simulation }>();

/** The field is drawn again to be measured, so a moving slider must first rest. */
const REST_MS = 300;
/** Larger fields take over a second or two, and wait to be asked. */
const QUICK = { grid: 2 ** 17, scattered: 5000 };

const rested = refDebounced(
  computed(() => simulation),
  REST_MS,
);
const asked = shallowRef<Simulation | null>(null);
const isQuick = computed(() => {
  const { size, settings } = rested.value;
  const points = product(size) * (1 + Number(settings.edgePoints ?? 0));
  return points <= QUICK[isGrid(rested.value) ? 'grid' : 'scattered'];
});
/** Squares have no mean where the increments are stable. */
const usual = computed(() =>
  rested.value.model === 'stable' && isGrid(rested.value) ? 'log-variations' : undefined,
);
</script>

<template>
  <section class="stack" aria-label="Measured H">
    <h3 class="caption">Measured on this field</h3>
    <CurvedResult v-if="isQuick || asked === rested" :data="rested" :usual="usual" brief />
    <div v-else>
      <ActionButton :icon="Ruler" :action="async () => (asked = rested)">Measure H</ActionButton>
    </div>
  </section>
</template>

<style scoped>
section {
  gap: 4px;
}
</style>
