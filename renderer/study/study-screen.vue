<script setup lang="ts">
import { useEventListener, useTimeoutPoll } from '@vueuse/core';
import { onMounted, ref } from 'vue';
import { useJobs } from '../stores/jobs.ts';
import { useNotices } from '../stores/notices.ts';
import { useDraft } from './draft-store.ts';
import StudyForm from './form/study-form.vue';
import StudyResults from './results/study-results.vue';
import { useStudies } from './studies-store.ts';
import StudyList from './study-list.vue';

const REFRESH_MS = 500;

const store = useStudies();
const draft = useDraft();
const jobs = useJobs();
const { report } = useNotices();
const ready = ref(false);

async function follow(): Promise<void> {
  const running = store.opened?.study.running || store.studies.some((study) => study.running);
  if (running || jobs.jobs.length > 0) await store.refresh().catch(report);
}

useTimeoutPoll(follow, REFRESH_MS, { immediate: true });
// The command line may have added a study, or more repeats, while the user was elsewhere.
useEventListener('focus', () => store.refresh().catch(report));
onMounted(async () => {
  await Promise.all([draft.recall(), store.recall().catch(report)]);
  ready.value = true;
});
</script>

<template>
  <StudyList />
  <StudyForm v-if="ready && store.openId === null" />
  <StudyResults
    v-else-if="ready && store.opened?.study.id === store.openId"
    :key="store.openId"
    v-bind="store.opened"
  />
  <p v-else class="grow opening muted after-a-moment" role="status">Opening the study…</p>
</template>

<style scoped>
.opening {
  align-self: center;
  text-align: center;
}
</style>
