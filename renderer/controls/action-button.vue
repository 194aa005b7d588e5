<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref, type Component } from 'vue';
import { useNotices } from '../stores/notices.ts';

const { action, icon = undefined } = defineProps<{
  action: () => Promise<unknown>;
  icon?: Component;
}>();

const { report } = useNotices();
const busy = ref(false);

/** The library's button drops the promise of its handler, and any failure with it. */
async function run(): Promise<void> {
  busy.value = true;
  await action().catch(report);
  busy.value = false;
}
</script>

<template>
  <NButton size="small" :aria-busy="busy" @click="busy || run()">
    <template v-if="icon" #icon><component :is="icon" :size="15" aria-hidden="true" /></template>
    <slot />
  </NButton>
</template>
