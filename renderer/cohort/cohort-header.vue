<script setup lang="ts">
import { FileSpreadsheet, FileText, FolderPlus, Pencil, Plus, Sheet } from '@lucide/vue';
import { computed, ref } from 'vue';
import ActionButton from '../controls/action-button.vue';
import ChoiceField from '../controls/choice-field.vue';
import IconButton from '../controls/icon-button.vue';
import ViewTabs from '../controls/view-tabs.vue';
import { useImports } from '../stores/imports.ts';
import { useLibrary } from '../stores/library.ts';
import { useCohort, VIEWS } from './cohort-store.ts';
import { useComparison } from './compare/comparison-store.ts';
import NameDialog from './name-dialog.vue';

const library = useLibrary();
const imports = useImports();
const cohort = useCohort();
const comparison = useComparison();
const naming = ref(false);

const projects = computed(() => [
  ...(library.project ? [] : [{ value: null, label: 'No project is open' }]),
  ...library.projects.map(({ id, name }) => ({ value: id, label: name })),
]);

async function rename(name: string): Promise<void> {
  if (library.project) await library.renameProject(library.project.id, name);
}
</script>

<template>
  <div class="row header">
    <div class="row project">
      <ChoiceField
        class="grow"
        label="Project"
        label-hidden
        :choices="projects"
        :model-value="library.projectId"
        @update:model-value="library.open($event)"
      />
      <IconButton
        :icon="Pencil"
        :size="15"
        label="Rename the project"
        :disabled="!library.project"
        @click="naming = true"
      />
      <IconButton :icon="Plus" :size="16" label="New project" @click="library.createProject()" />
    </div>
    <template v-if="cohort.rows.length > 0 || cohort.firstRows">
      <ViewTabs v-model="cohort.view" class="views" label="View" :views="[...VIEWS]" />
      <span class="grow" />
      <ActionButton quaternary :icon="FolderPlus" :action="() => imports.choose('folder')"
        >Add a folder</ActionButton
      >
      <ActionButton quaternary :icon="FileSpreadsheet" :action="() => imports.choose('manifest')"
        >Add a manifest</ActionButton
      >
      <ActionButton :icon="Sheet" :action="comparison.exportTable">Export CSV</ActionButton>
      <ActionButton
        :icon="FileText"
        :disabled="cohort.counts.measured === 0"
        :action="comparison.exportReport"
        >Save the report</ActionButton
      >
    </template>
    <NameDialog
      v-if="naming"
      title="Rename the project"
      label="Name"
      help="It is the title of the report."
      verb="Rename"
      :known="[]"
      :initial="library.project?.name"
      :accept="rename"
      @close="naming = false"
    />
  </div>
</template>

<style scoped>
.header {
  flex-wrap: wrap;
  padding: 8px 14px;
  border-bottom: 1px solid var(--line);
}
.project {
  gap: 2px;
  width: 300px;
}
.views {
  width: 270px;
}
</style>
