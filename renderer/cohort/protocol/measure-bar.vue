<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { counted } from '#shared/text/numbers.ts';
import { useNotices } from '../../stores/notices.ts';
import { useCohortImport } from '../cohort-import.ts';
import { useCohort } from '../cohort-store.ts';
import { useReview } from '../review/review-store.ts';
import { useProtocol } from './protocol-store.ts';

const cohort = useCohort();
const protocol = useProtocol();
const review = useReview();
const importing = useCohortImport();
const { report } = useNotices();

async function measure(): Promise<void> {
  await review.finish();
  await cohort.measure(protocol.draft);
}

/** One button takes the user through the steps, so the focus is never lost between them. */
const step = computed((): { label: string; run(): unknown } => {
  const { waiting, included } = cohort.counts;
  if (importing.busy) return { label: 'Stop', run: importing.stop };
  if (cohort.running) return { label: 'Stop', run: cohort.stop };
  if (!protocol.applied) return { label: `Measure ${counted(included, 'row')}`, run: measure };
  if (protocol.changed) return { label: 'Measure again', run: measure };
  if (waiting > 0) return { label: `Resume: ${counted(waiting, 'row')} to go`, run: measure };
  return { label: 'Compare the groups', run: () => (cohort.view = 'Compare') };
});
const busy = computed(() => importing.busy || cohort.running);

const state = computed(() => {
  if (importing.busy) return 'Importing…';
  if (protocol.changed && !busy.value) return 'The results are from before your changes.';
  const { measured, waiting, failed, excluded } = cohort.counts;
  const parts = Object.entries({ measured, waiting, failed, excluded }).filter(([, n]) => n > 0);
  return parts.map(([name, count]) => `${count.toLocaleString('en-GB')} ${name}`).join(', ');
});

const run = (): unknown => Promise.resolve(step.value.run()).catch(report);
</script>

<template>
  <div class="stack bar">
    <div class="row">
      <p class="grow help numeric" role="status" :aria-busy="busy" data-testid="cohort-state">
        {{ state }}
      </p>
      <NButton
        v-if="protocol.changed && !busy"
        text
        size="small"
        type="primary"
        @click="protocol.revert"
        >Undo them</NButton
      >
    </div>
    <progress v-if="importing.busy" aria-label="Import" />
    <progress
      v-else-if="busy"
      aria-label="Rows measured"
      :value="cohort.counts.included - cohort.counts.waiting"
      :max="cohort.counts.included"
    />
    <NButton :type="busy ? 'default' : 'primary'" @click="run">{{ step.label }}</NButton>
  </div>
</template>

<style scoped>
.bar {
  gap: 6px;
  padding: 8px 16px 10px;
  border-top: 1px solid var(--line);
}
progress {
  width: 100%;
  height: 12px;
}
</style>
