<script setup lang="ts">
import { NButton } from 'naive-ui';
import { MOST_TABULATED } from '#shared/spaces/matrix.ts';
import { counted, significant } from '#shared/text/numbers.ts';
import ActionButton from '../../controls/action-button.vue';
import { roundedDown } from './hurst-range.ts';
import type { IndexState } from './space-index.ts';

defineProps<{
  state: IndexState;
  ask: () => Promise<void>;
  /** Whether the field is refused for an H above the largest. */
  exceeded: boolean;
}>();
defineEmits<{ lower: [hurst: number] }>();
</script>

<template>
  <div class="index stack" role="group" aria-label="Fractional index">
    <p v-if="state === 'too-large'" class="help">
      The fractional index is computed on up to {{ counted(MOST_TABULATED, 'point') }}.
    </p>
    <p v-else-if="state === 'working'" class="help" role="status">Finding the largest H…</p>
    <template v-else-if="state === 'unasked' || !state.ok">
      <p v-if="state !== 'unasked'" class="help">{{ state.error.message }}</p>
      <ActionButton :action="ask">Find the largest H</ActionButton>
    </template>
    <p v-else-if="state.value.maxHurst === null" role="status">
      The fractional index is infinite, so every H is allowed.
    </p>
    <template v-else>
      <p class="numeric" role="status">
        Fractional index <b>{{ significant(2 * state.value.maxHurst, 4) }}</b>, so the largest H is
        <b>{{ roundedDown(state.value.maxHurst) }}</b>.
      </p>
      <NButton
        v-if="exceeded"
        size="small"
        @click="$emit('lower', roundedDown(state.value.maxHurst))"
      >
        Use the largest H
      </NButton>
    </template>
  </div>
</template>

<style scoped>
.index {
  gap: 6px;
  padding: 6px 10px;
  border-radius: 6px;
  background: var(--tint);
  font-size: 12px;
  overflow-wrap: anywhere;
}
b {
  font-weight: 600;
}
</style>
