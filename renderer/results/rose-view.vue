<script setup lang="ts">
import { computed } from 'vue';
import type { Estimate } from '#shared/estimation/estimate.ts';
import RoseChart from '../charts/rose-chart.vue';
import FactList from '../controls/fact-list.vue';
import { roseFacts } from './estimate-facts.ts';

const { estimate } = defineProps<{ estimate: Estimate }>();

const mixesScales = computed(() => estimate.warnings.some(({ code }) => code === 'rose-scales'));
</script>

<template>
  <div v-if="estimate.rose" class="stack">
    <RoseChart :rose="estimate.rose" :joined="!mixesScales" />
    <p v-if="mixesScales" class="help">H changes with scale here. Grey points use larger scales.</p>
    <slot />
    <FactList :facts="roseFacts(estimate)" />
  </div>
</template>
