<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { useTemplateRef } from 'vue';
import type { Study } from '#shared/contract/studies.ts';
import { neighboursOf, useFocusHeir } from '../controls/focus-heir.ts';
import { useNotices } from '../stores/notices.ts';
import { useStudies } from './studies-store.ts';
import { stateText } from './study-state.ts';

const store = useStudies();
const { report } = useNotices();
const list = useTemplateRef('list');
const bequeath = useFocusHeir(list);

const rows = (): HTMLElement[] => [...(list.value?.querySelectorAll('button') ?? [])];

function move({ target }: Event, by: number): void {
  const all = rows();
  all[all.indexOf(target as HTMLElement) + by]?.focus();
}

function remove(study: Study, index: number): Promise<void> {
  bequeath(neighboursOf(rows(), index + 1));
  return store.remove(study).catch(report);
}

async function rename({ id }: Study): Promise<void> {
  await store.open(id).catch(report);
  store.renaming = true;
}
</script>

<template>
  <nav
    ref="list"
    aria-label="Studies"
    @keydown.down.prevent="move($event, 1)"
    @keydown.up.prevent="move($event, -1)"
  >
    <button
      class="plain-button row"
      :aria-current="store.openId === null"
      @click="store.open(null).catch(report)"
    >
      <Plus :size="15" aria-hidden="true" /><b>New study</b>
    </button>
    <h2 class="caption">Studies</h2>
    <p v-if="store.studies.length === 0" class="help">
      Each study that you run is kept here, and can be resumed or extended.
    </p>
    <ul>
      <li v-for="(study, index) in store.studies" :key="study.id">
        <button
          class="plain-button"
          :title="`${study.name}, in “${study.projectName}”`"
          :aria-current="study.id === store.openId"
          @click="store.open(study.id).catch(report)"
          @keydown.f2="rename(study)"
          @keydown.delete="$event.repeat || remove(study, index)"
        >
          <b>{{ study.name }}</b>
          <span class="help numeric one-line">{{ stateText(study) }}</span>
        </button>
      </li>
    </ul>
  </nav>
</template>

<style scoped>
nav {
  flex: none;
  width: var(--tree-width);
  padding: 8px;
  overflow: hidden auto;
  border-right: 1px solid var(--line);
  background: var(--panel);
}
button {
  width: 100%;
  padding: 6px 8px;
  border-radius: 6px;
}
li button {
  display: grid;
  margin-bottom: 1px;
}
button:hover {
  background: var(--hover);
}
button[aria-current='true'] {
  background: var(--tint);
}
b {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
  overflow-wrap: anywhere;
  font-weight: 500;
}
h2 {
  padding: 14px 8px 4px;
}
p {
  padding: 0 8px;
}
</style>
