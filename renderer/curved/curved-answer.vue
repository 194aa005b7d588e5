<script setup lang="ts">
import type { CurvedEstimate } from '#shared/estimation/curved/schema.ts';
import AnswerText from '../results/answer-text.vue';
import { methodText } from './facts.ts';

defineProps<{ estimate: CurvedEstimate }>();
</script>

<template>
  <div>
    <AnswerText :estimate="estimate" :unit="estimate.scales.unit" />
    <p class="help">{{ methodText(estimate) }}.</p>
  </div>
</template>
