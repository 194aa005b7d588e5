<script setup lang="ts">
import { X } from '@lucide/vue';
import IconButton from '../controls/icon-button.vue';
import { connected } from '../host/connection.ts';
import { useImports } from '../stores/imports.ts';
import { useJobs } from '../stores/jobs.ts';

const jobs = useJobs();
const imports = useImports();
</script>

<template>
  <footer class="strip help" aria-label="Jobs">
    <div v-if="imports.progress" class="job row">
      <span class="one-line numeric"
        >Importing {{ Math.min(imports.progress.done + 1, imports.progress.total) }} of
        {{ imports.progress.total }}</span
      >
      <progress aria-label="Import" :value="imports.progress.done" :max="imports.progress.total" />
      <IconButton :icon="X" :size="13" label="Cancel the import" @click="imports.stop" />
    </div>
    <template v-if="connected">
      <div v-for="job in jobs.jobs" :key="job.id" class="job row after-a-moment">
        <span class="one-line">{{ job.label }}</span>
        <progress v-if="job.progress === null" :aria-label="job.label" />
        <progress v-else :aria-label="job.label" :value="job.progress" />
        <IconButton
          :icon="X"
          :size="13"
          :label="`Cancel: ${job.label}`"
          @click="jobs.cancel(job)"
        />
      </div>
    </template>
    <span class="grow" />
    <span class="one-line">For research only. Not a medical device.</span>
  </footer>
</template>

<style scoped>
.strip {
  display: flex;
  flex: none;
  align-items: center;
  gap: 16px;
  height: 28px;
  padding: 0 14px;
  overflow: hidden;
  border-top: 1px solid var(--line);
  background: var(--panel);
}
.job {
  min-width: 0;
  max-width: 380px;
  color: var(--text);
}
progress {
  flex: none;
  width: 80px;
  height: 12px;
}
</style>
