<script setup lang="ts">
import { CircleAlert, FlaskConical, Search } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import ActionButton from '../controls/action-button.vue';
import EmptyState from '../controls/empty-state.vue';
import { runCommand } from '../shell/commands.ts';
import RunDetails from './run-details.vue';
import RunFilters from './run-filters.vue';
import RunFooter from './run-footer.vue';
import { useRunList } from './run-list-store.ts';
import RunTable from './run-table.vue';

const list = useRunList();
const filtered = computed(() => list.search.trim() !== '' || list.projectId !== null);

function clearFilters(): void {
  list.search = '';
  list.projectId = null;
}
</script>

<template>
  <section class="runs grow" aria-label="Runs" :aria-busy="!list.current">
    <RunFilters />
    <EmptyState
      v-if="list.failure"
      class="grow"
      :icon="CircleAlert"
      title="The runs could not be listed"
      :text="list.failure.message"
    >
      <ActionButton :action="list.retry">Try again</ActionButton>
    </EmptyState>
    <EmptyState
      v-else-if="!list.loaded"
      class="grow after-a-moment"
      :icon="FlaskConical"
      title="Loading the runs…"
      text=""
    />
    <template v-else-if="list.total > 0">
      <RunTable />
      <RunFooter />
    </template>
    <EmptyState
      v-else-if="filtered"
      class="grow"
      :icon="Search"
      title="No runs match"
      text="The search looks in names, tags and notes."
    >
      <NButton size="small" @click="clearFilters">Clear the search and the project</NButton>
    </EmptyState>
    <EmptyState
      v-else
      class="grow"
      :icon="FlaskConical"
      title="No runs yet"
      text="Every measurement is kept here, with all that it takes to repeat it."
    >
      <NButton type="primary" @click="runCommand('show-analyse')">Measure a region</NButton>
    </EmptyState>
  </section>
  <RunDetails v-if="list.openId !== null" />
</template>

<style scoped>
.runs {
  display: flex;
  flex-direction: column;
  background: var(--panel);
}
</style>
