<script setup lang="ts">
import { Folder, FolderInput, FolderOpen, FolderOutput, Plus } from '@lucide/vue';
import { clamp } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { neighboursOf, useFocusHeir } from '../controls/focus-heir.ts';
import IconButton from '../controls/icon-button.vue';
import { useArchives } from '../stores/archives.ts';
import { useLibrary } from '../stores/library.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useTrash } from '../stores/trash.ts';
import { runCommand } from './commands.ts';
import ProjectContents from './project-contents.vue';
import TreeRow from './tree-row.vue';

const archives = useArchives();
const library = useLibrary();
const navigation = useNavigation();
const trash = useTrash();

// By age and not by last change, so that rows stay where they are while the user works.
const projects = computed(() => library.projects.toSorted((a, b) => b.id - a.id));

function step(by: number, event: KeyboardEvent): void {
  const { currentTarget, target } = event;
  const rows = [...(currentTarget as HTMLElement).querySelectorAll<HTMLElement>('[data-tree-row]')];
  const index = rows.indexOf(target as HTMLElement);
  // A field for a name keeps its keys.
  if (index < 0) return;
  event.preventDefault();
  rows[clamp(index + by, 0, rows.length - 1)].focus();
}

const tree = useTemplateRef('tree');
const nameHeirs = useFocusHeir(tree);

/** The focus goes to a row of the same list, or else to the row that holds the list. */
function remove(...deletion: Parameters<typeof trash.putOne>): Promise<void> {
  const item = document.activeElement?.closest('li');
  if (item?.parentElement) {
    const siblings = [...item.parentElement.children];
    const holders = [
      ...neighboursOf(siblings, siblings.indexOf(item)),
      item.parentElement.closest('li'),
    ];
    const heirs = holders.map((holder) => holder?.querySelector('button'));
    const last = tree.value?.querySelector<HTMLElement>('[data-new-project]');
    nameHeirs([...heirs, last].flatMap((heir) => heir ?? []));
  }
  return trash.putOne(...deletion);
}
</script>

<template>
  <nav ref="tree" class="tree" aria-label="Projects">
    <header class="row">
      <h2 class="caption grow">Projects</h2>
      <IconButton
        :icon="FolderInput"
        :size="16"
        label="Import an archive"
        @click="runCommand('import-project')"
      />
      <IconButton
        v-if="library.project"
        :icon="FolderOutput"
        :size="16"
        label="Export the open project"
        @click="runCommand('export-project')"
      />
      <IconButton
        :icon="Plus"
        :size="16"
        label="New project"
        data-new-project
        @click="navigation.newProject"
      />
    </header>
    <p v-if="projects.length === 0" class="help none">
      No projects yet. Your first image starts one.
    </p>
    <ul
      @keydown.down="step(1, $event)"
      @keydown.up="step(-1, $event)"
      @keydown.home="step(-Infinity, $event)"
      @keydown.end="step(Infinity, $event)"
    >
      <li v-for="project in projects" :key="project.id">
        <TreeRow
          kind="project"
          :name="project.name"
          :icon="project.id === library.projectId ? FolderOpen : Folder"
          :current="project.id === library.projectId"
          :badge="project.sample ? 'Simulated' : ''"
          :rename="(name) => library.renameProject(project.id, name)"
          :renaming="navigation.namingProjectId === project.id"
          @update:renaming="navigation.namingProjectId = $event ? project.id : null"
          @open="navigation.go({ projectId: project.id })"
          @export="archives.save(project)"
          @remove="remove('project', project)"
        />
        <ProjectContents v-if="project.id === library.projectId" @remove="remove" />
      </li>
    </ul>
  </nav>
</template>

<style scoped>
.tree {
  display: flex;
  flex: none;
  flex-direction: column;
  width: var(--tree-width);
  border-right: 1px solid var(--line);
  background: var(--panel);
  user-select: none;
}
header {
  flex: none;
  gap: 0;
  height: 40px;
  padding: 0 8px 0 14px;
}
ul {
  padding: 0 6px 12px;
  overflow: auto;
}
.none {
  padding: 0 14px;
}
</style>
