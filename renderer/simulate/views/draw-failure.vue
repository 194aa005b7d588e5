<script setup lang="ts">
import { computed } from 'vue';
import type { Failure } from '#shared/errors.ts';
import ActionButton from '../../controls/action-button.vue';

const { failure } = defineProps<{ failure: Failure; retry: () => Promise<void> }>();

/** Trying again cannot help with these. */
const REFUSALS: Partial<Record<Failure['code'], string>> = {
  'invalid-parameter': 'These settings give no field',
  'invalid-space': 'This space cannot be used',
  'too-large': 'This field is too large',
};

const cancelled = computed(() => failure.code === 'cancelled');
const otherwise = computed(() =>
  cancelled.value ? 'The drawing was cancelled' : 'The field could not be drawn',
);
</script>

<template>
  <div class="failure stack" :class="{ cancelled }" role="alert">
    <h3>{{ REFUSALS[failure.code] ?? otherwise }}</h3>
    <p v-if="!cancelled">{{ failure.message }}</p>
    <ActionButton v-if="!REFUSALS[failure.code]" :action="retry">Draw again</ActionButton>
  </div>
</template>

<style scoped>
.failure {
  align-items: start;
  gap: 6px;
  max-width: 420px;
  padding: 14px 16px;
  border-radius: 8px;
  background: var(--danger-tint);
  color: var(--text);
  overflow-wrap: anywhere;
}
.cancelled {
  align-items: center;
  background: var(--raised);
}
.failure:not(.cancelled) h3 {
  color: var(--danger);
}
</style>
