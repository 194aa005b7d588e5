<script setup lang="ts">
import { Unplug } from '@lucide/vue';
import { connected } from '../host/connection.ts';
</script>

<template>
  <p v-if="!connected" class="banner row" role="alert">
    <Unplug :size="16" aria-hidden="true" />
    <span>
      <b>The connection to Hurst Studio is lost.</b> Your earlier work is safe, but new changes are
      not saved. Run <code>hurst serve</code> again, and open the address that it prints.
    </span>
  </p>
</template>

<style scoped>
.banner {
  padding: 8px 14px;
  border-bottom: 1px solid var(--line);
  background: var(--danger-tint);
}
svg,
b {
  color: var(--danger);
  font-weight: 600;
}
</style>
