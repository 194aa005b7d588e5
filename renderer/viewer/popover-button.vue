<script setup lang="ts">
import { NButton, NPopover } from 'naive-ui';
import { ref, useTemplateRef, type Component } from 'vue';

defineProps<{ label: string; icon: Component; placement: 'bottom-end' | 'top-end' }>();

const open = ref(false);
const opener = useTemplateRef('opener');

function close(): void {
  open.value = false;
  opener.value?.querySelector('button')?.focus();
}
</script>

<template>
  <div ref="opener" @keydown.esc="close">
    <NPopover
      v-model:show="open"
      trigger="click"
      :placement="placement"
      :to="false"
      :show-arrow="false"
    >
      <template #trigger>
        <NButton quaternary size="small" :aria-expanded="open">
          <template #icon><component :is="icon" :size="15" /></template>
          {{ label }}
        </NButton>
      </template>
      <div class="stack options" role="group" :aria-label="label"><slot :close="close" /></div>
    </NPopover>
  </div>
</template>

<style scoped>
.options {
  width: 240px;
  padding: 4px 0;
}
</style>
