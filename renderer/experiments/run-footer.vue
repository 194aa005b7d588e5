<script setup lang="ts">
import { ChevronLeft, ChevronRight, Columns2, Download, Trash } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { counted } from '#shared/text/numbers.ts';
import ActionButton from '../controls/action-button.vue';
import IconButton from '../controls/icon-button.vue';
import { deleteRuns } from './run-actions.ts';
import RunComparison from './run-comparison.vue';
import { PAGE_SIZE, useRunList } from './run-list-store.ts';

const MOST_COMPARED = 4;

const list = useRunList();
const comparing = ref(false);
const pages = computed(() => Math.ceil(list.total / PAGE_SIZE));
const comparable = computed(() => list.ticked.length >= 2 && list.ticked.length <= MOST_COMPARED);
const scope = computed(() => (list.ticked.length > 0 ? 'the ticked runs' : 'all listed runs'));
</script>

<template>
  <div class="footer row">
    <span class="muted one-line" role="status"
      >{{ counted(list.total, 'run')
      }}{{ list.ticked.length > 0 ? `, ${list.ticked.length} ticked` : '' }}</span
    >
    <template v-if="pages > 1">
      <IconButton
        :icon="ChevronLeft"
        :size="15"
        label="Previous page"
        :disabled="list.page === 0"
        @click="list.page--"
      />
      <span class="numeric one-line">{{ list.page + 1 }} of {{ pages }}</span>
      <IconButton
        :icon="ChevronRight"
        :size="15"
        label="Next page"
        :disabled="list.page + 1 >= pages"
        @click="list.page++"
      />
    </template>
    <span class="grow" />
    <NButton
      size="small"
      :disabled="!comparable"
      :title="`Tick 2 to ${MOST_COMPARED} runs to compare them`"
      @click="comparing = true"
    >
      <template #icon><Columns2 :size="15" aria-hidden="true" /></template>
      Compare
    </NButton>
    <ActionButton
      :icon="Download"
      :aria-label="`Export ${scope} as CSV`"
      :title="`Export ${scope}`"
      :action="() => list.exportRuns('csv')"
      >CSV</ActionButton
    >
    <ActionButton
      :icon="Download"
      :aria-label="`Export ${scope} as JSON`"
      :title="`Export ${scope}`"
      :action="() => list.exportRuns('json')"
      >JSON</ActionButton
    >
    <IconButton
      :icon="Trash"
      :size="15"
      label="Delete the ticked runs"
      :disabled="list.ticked.length === 0"
      @click="deleteRuns(list.ticked)"
    />
    <RunComparison v-if="comparing" :ids="list.ticked" @close="comparing = false" />
  </div>
</template>

<style scoped>
.footer {
  gap: 6px;
  padding: 8px 10px 8px 14px;
  border-top: 1px solid var(--line);
}
</style>
