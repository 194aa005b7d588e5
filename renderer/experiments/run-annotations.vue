<script setup lang="ts">
import { X } from '@lucide/vue';
import { useEventListener, useTimeoutFn } from '@vueuse/core';
import { NInput } from 'naive-ui';
import { onBeforeUnmount, ref, shallowRef } from 'vue';
import type { Run } from '#shared/contract/records.ts';
import { call } from '../host/connection.ts';
import { useNotices } from '../stores/notices.ts';
import { useRunList } from './run-list-store.ts';

const TYPING_MS = 400;

const { run } = defineProps<{ run: Run }>();

const list = useRunList();
const { report } = useNotices();
const { id } = run;
const tags = shallowRef(run.tags);
const note = ref(run.note);
const newTag = ref('');
let savedNote = run.note;

function save(): void {
  savedNote = note.value;
  call('runs.annotate', { id, tags: tags.value, note: note.value }).then(
    () => list.edits++,
    report,
  );
}

function saveNote(): void {
  if (note.value !== savedNote) save();
}

function setTags(next: string[]): void {
  tags.value = [...new Set(next)];
  save();
}

function addTag(): void {
  const tag = newTag.value.trim();
  newTag.value = '';
  if (tag !== '') setTags([...tags.value, tag]);
}

const typing = useTimeoutFn(saveNote, TYPING_MS, { immediate: false });
useEventListener(['beforeunload', 'pagehide'], saveNote);
onBeforeUnmount(saveNote);
</script>

<template>
  <ul v-if="tags.length > 0" class="row" aria-label="Tags">
    <li v-for="tag in tags" :key="tag" class="badge row">
      <span class="one-line">{{ tag }}</span>
      <button
        class="plain-button row"
        :aria-label="`Remove the tag ${tag}`"
        @click="setTags(tags.filter((other) => other !== tag))"
      >
        <X :size="12" aria-hidden="true" />
      </button>
    </li>
  </ul>
  <NInput
    v-model:value="newTag"
    size="small"
    placeholder="Add a tag, then press Enter"
    :maxlength="255"
    :input-props="{ 'aria-label': 'Add a tag' }"
    @change="addTag"
  />
  <NInput
    v-model:value="note"
    type="textarea"
    size="small"
    placeholder="Note"
    :autosize="{ minRows: 2, maxRows: 8 }"
    :input-props="{ 'aria-label': 'Note' }"
    @update:value="typing.start()"
    @blur="saveNote"
  />
</template>

<style scoped>
ul {
  flex-wrap: wrap;
  gap: 6px;
}
li {
  gap: 4px;
  max-width: 100%;
  font-size: 12px;
}
</style>
