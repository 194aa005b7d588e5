<script setup lang="ts">
import { Search } from '@lucide/vue';
import { NInput } from 'naive-ui';
import { computed } from 'vue';
import ChoiceField from '../controls/choice-field.vue';
import { useLibrary } from '../stores/library.ts';
import { useRunList } from './run-list-store.ts';

const list = useRunList();
const library = useLibrary();
const projects = computed(() => [
  { value: null, label: 'All projects' },
  ...library.projects.map(({ id, name }) => ({ value: id, label: name })),
]);
</script>

<template>
  <div class="filters row" role="search">
    <NInput
      v-model:value="list.search"
      class="search"
      size="small"
      clearable
      placeholder="Search names, tags and notes"
      :input-props="{ 'aria-label': 'Search the runs' }"
    >
      <template #prefix><Search class="muted" :size="14" aria-hidden="true" /></template>
    </NInput>
    <ChoiceField
      v-model="list.projectId"
      class="project"
      label="Project"
      label-hidden
      :choices="projects"
    />
    <label class="row latest"
      ><input v-model="list.latest" type="checkbox" />Latest of each region</label
    >
  </div>
</template>

<style scoped>
.filters {
  flex-wrap: wrap;
  gap: 8px 10px;
  padding: 8px 14px;
}
.search {
  flex: 1 1 240px;
}
.project {
  width: 160px;
}
.latest {
  gap: 4px;
  white-space: nowrap;
}
</style>
