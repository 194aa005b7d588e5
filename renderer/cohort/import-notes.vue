<script setup lang="ts">
import { Info, X } from '@lucide/vue';
import { computed } from 'vue';
import IconButton from '../controls/icon-button.vue';
import { useLibrary } from '../stores/library.ts';
import { useCohortImport } from './cohort-import.ts';

const library = useLibrary();
const importing = useCohortImport();
const lines = computed(() =>
  importing.notes?.projectId === library.projectId ? importing.notes.lines : [],
);
</script>

<template>
  <section v-if="lines.length > 0" class="row notes" aria-label="Notes on the import">
    <Info :size="15" aria-hidden="true" />
    <ul class="grow" tabindex="0">
      <li v-for="line in lines" :key="line">{{ line }}</li>
    </ul>
    <IconButton :icon="X" :size="13" label="Dismiss the notes" @click="importing.notes = null" />
  </section>
</template>

<style scoped>
.notes {
  padding: 3px 10px 3px 14px;
  border-bottom: 1px solid var(--line);
  background: var(--tint);
  font-size: 12px;
}
.notes > svg {
  color: var(--accent);
}
ul {
  max-height: 70px;
  overflow: auto;
  overflow-wrap: anywhere;
}
</style>
