<script setup lang="ts">
import { CircleAlert, X } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { counted } from '#shared/text/numbers.ts';
import IconButton from '../controls/icon-button.vue';
import { useImports } from '../stores/imports.ts';

const imports = useImports();
</script>

<template>
  <section
    v-if="imports.failures.length > 0"
    class="failures"
    aria-label="Files that could not be imported"
  >
    <header>
      <h2 class="row">
        <CircleAlert :size="15" aria-hidden="true" />
        <span role="alert">{{ counted(imports.failures.length, 'file') }} not imported</span>
      </h2>
      <NButton v-if="imports.failures.length > 1" text size="small" @click="imports.dismiss()"
        >Dismiss all</NButton
      >
    </header>
    <ul class="grow">
      <li v-for="{ id, message } in imports.failures" :key="id" class="row">
        <span class="grow">{{ message }}</span>
        <IconButton :icon="X" :size="13" label="Dismiss" @click="imports.dismiss(id)" />
      </li>
    </ul>
  </section>
</template>

<style scoped>
.failures {
  display: flex;
  flex: none;
  border-top: 1px solid var(--line);
  background: var(--danger-tint);
}
header {
  width: var(--tree-width);
  padding: 8px 14px;
}
header button {
  margin: 4px 0 0 23px;
  text-decoration: underline;
}
h2 {
  color: var(--danger);
}
ul {
  max-height: 112px;
  padding: 5px 10px 5px 12px;
  overflow: auto;
  font-size: 12px;
  overflow-wrap: anywhere;
}
</style>
