<script setup lang="ts">
import { CircleAlert, Folders } from '@lucide/vue';
import { useEventListener, useTimeoutPoll } from '@vueuse/core';
import { computed, onMounted, watch } from 'vue';
import { counted } from '#shared/text/numbers.ts';
import ActionButton from '../controls/action-button.vue';
import EmptyState from '../controls/empty-state.vue';
import { useImports } from '../stores/imports.ts';
import { useLibrary } from '../stores/library.ts';
import { useRegions } from '../stores/regions.ts';
import CohortHeader from './cohort-header.vue';
import { useCohortImport } from './cohort-import.ts';
import { useCohort } from './cohort-store.ts';
import CohortWelcome from './cohort-welcome.vue';
import CompareView from './compare/compare-view.vue';
import FolderDialog from './folder-dialog.vue';
import ImportNotes from './import-notes.vue';
import MeasureBar from './protocol/measure-bar.vue';
import ProtocolForm from './protocol/protocol-form.vue';
import { useReview } from './review/review-store.ts';
import ReviewView from './review/review-view.vue';
import RowResult from './review/row-result.vue';
import { useTable } from './table/table-store.ts';
import TableView from './table/table-view.vue';

/** Listing the rows takes time from measuring them, so a large cohort is listed less often. */
const pollMs = (): number => 500 + 1.5 * cohort.rows.length;

const library = useLibrary();
const imports = useImports();
const importing = useCohortImport();
const cohort = useCohort();
const table = useTable();
const review = useReview();

const loading = computed(() => library.projectId !== null && cohort.cohort === null);
const showsFirstRows = computed(() => cohort.firstRows !== null && cohort.view === 'Table');
const reading = computed(() =>
  importing.sending
    ? `${importing.sending.done} of ${counted(importing.sending.total, 'file')} have been read.`
    : 'Each image gets its row as soon as it is ready.',
);
const poll = useTimeoutPoll(cohort.refresh, pollMs, { immediate: false });

/** False if the image has no row yet. */
function pointAt(imageId: number | undefined): boolean {
  if (table.current?.imageId === imageId || cohort.view !== 'Table') return true;
  const row = (cohort.firstRows ?? cohort.rows).find((one) => one.imageId === imageId);
  if (row) table.point(row.id);
  return row !== undefined;
}

/** What was changed in Analyse a moment ago is stored first. */
async function load(imageId?: number): Promise<void> {
  await useRegions().flush();
  await cohort.showFirstRows(imageId);
  const pointed = table.shown.length > 0 && pointAt(imageId);
  await cohort.refresh();
  if (!pointed) pointAt(imageId);
}

// The table opens at the image that was on show in Analyse.
onMounted(() => load(library.imageId ?? undefined));

watch(
  [() => library.projectId, () => library.unlisted, () => library.images],
  // The rest of a project's images is no change: the first load is waiting for it.
  ([id], [before, unlisted]) => (id !== before || unlisted === 0) && load(),
);
watch(
  () => cohort.running || importing.busy,
  (busy) => (busy ? poll.resume() : poll.pause()),
  { immediate: true },
);
// The command line may have measured the project while the user was elsewhere.
useEventListener('focus', cohort.refresh);
</script>

<template>
  <div class="cohort grow">
    <h2 class="unseen">Cohort</h2>
    <CohortHeader />
    <ImportNotes v-if="cohort.view === 'Table'" />
    <EmptyState
      v-if="cohort.failure && !cohort.cohort"
      class="grow"
      :icon="CircleAlert"
      title="The cohort could not be read"
      :text="cohort.failure.message"
    >
      <ActionButton :action="cohort.refresh">Try again</ActionButton>
    </EmptyState>
    <div v-else-if="cohort.rows.length > 0 || showsFirstRows" class="body grow">
      <CompareView v-if="cohort.view === 'Compare'" />
      <template v-else>
        <TableView v-if="cohort.view === 'Table'" />
        <ReviewView v-else />
        <aside class="side-panel" aria-label="Protocol">
          <div class="grow scroller">
            <RowResult
              v-if="cohort.view === 'Review' && review.row && !review.drawingTemplate"
              :row="review.row"
            />
            <ProtocolForm v-if="cohort.cohort" />
          </div>
          <MeasureBar v-if="cohort.cohort" />
        </aside>
      </template>
    </div>
    <EmptyState
      v-else-if="importing.busy"
      class="grow"
      :icon="Folders"
      title="Reading your files…"
      :text="reading"
    >
      <ActionButton :action="importing.stop">Stop</ActionButton>
    </EmptyState>
    <EmptyState
      v-else-if="loading"
      class="grow after-a-moment"
      :icon="Folders"
      title="Loading the cohort…"
      text=""
    />
    <CohortWelcome v-else />
    <FolderDialog v-if="imports.lonelyManifests.length > 0" :manifests="imports.lonelyManifests" />
  </div>
</template>

<style scoped>
.cohort,
.side-panel {
  display: flex;
  flex-direction: column;
  background: var(--panel);
}
.body {
  display: flex;
  min-height: 0;
}
.scroller {
  position: relative;
  overflow: hidden auto;
}
.scroller > :deep(details:first-child) {
  border-top: 0;
}
</style>
