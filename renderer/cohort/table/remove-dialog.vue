<script setup lang="ts">
import { NButton } from 'naive-ui';
import type { CohortRow } from '#shared/contract/cohorts.ts';
import { counted } from '#shared/text/numbers.ts';
import ActionButton from '../../controls/action-button.vue';
import AppDialog from '../../controls/app-dialog.vue';

defineProps<{ rows: CohortRow[]; remove: (rows: CohortRow[]) => Promise<void> }>();
const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <AppDialog
    :title="`Remove ${counted(rows.length, 'failed row')}?`"
    :width="440"
    @close="emit('close')"
  >
    <p>
      The table, the CSV file and the report will no longer show that
      {{ rows.length === 1 ? `“${rows[0].file}”` : 'they' }} failed. Your own files stay as they
      are, and you can add them again.
    </p>
    <p v-if="rows.some(({ imageId }) => imageId !== null)">
      An image that has no row left is deleted from the project. You can restore it on the Start
      screen for 30 days.
    </p>
    <div class="row end">
      <NButton size="small" @click="emit('close')">Keep</NButton>
      <ActionButton type="error" :action="() => remove(rows)">Remove</ActionButton>
    </div>
  </AppDialog>
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
}
</style>
