<script setup lang="ts">
import { CircleAlert, X } from '@lucide/vue';
import ActionButton from '../controls/action-button.vue';
import IconButton from '../controls/icon-button.vue';
import { useNotices } from '../stores/notices.ts';

const store = useNotices();
</script>

<template>
  <div class="notices stack" role="log" aria-label="Messages">
    <div v-for="notice in store.notices" :key="notice.text" class="notice row">
      <CircleAlert v-if="notice.failed" class="failed" :size="16" aria-hidden="true" />
      <span class="grow">{{ notice.text }}</span>
      <ActionButton v-if="notice.action" quaternary type="primary" :action="notice.action.run">{{
        notice.action.label
      }}</ActionButton>
      <IconButton :icon="X" :size="14" label="Dismiss" @click="store.dismiss(notice)" />
    </div>
  </div>
</template>

<style scoped>
.notices {
  position: absolute;
  inset: auto 0 64px;
  z-index: 3000;
  align-items: center;
  pointer-events: none;
}
.notice {
  max-width: 520px;
  min-height: 40px;
  padding: 5px 6px 5px 14px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--raised);
  box-shadow: 0 6px 24px #0003;
  overflow-wrap: anywhere;
  pointer-events: auto;
}
.failed {
  color: var(--danger);
}
</style>
