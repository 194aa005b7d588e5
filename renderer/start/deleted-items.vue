<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, onMounted, ref } from 'vue';
import { timeText } from '#shared/text/names.ts';
import { counted } from '#shared/text/numbers.ts';
import ActionButton from '../controls/action-button.vue';
import AppDialog from '../controls/app-dialog.vue';
import { useTrash } from '../stores/trash.ts';
import { useStudies } from '../study/studies-store.ts';

const trash = useTrash();
const studies = useStudies();
const confirming = ref(false);

const items = computed(() =>
  [
    ...trash.deleted.map((item) => ({
      ...item,
      restore: () => trash.restore([item], `${item.kind} “${item.name}”`),
    })),
    ...studies.deleted.map((study) => ({
      ...study,
      kind: 'study',
      deletedAt: String(study.deletedAt),
      restore: () => studies.restore(study),
    })),
  ].sort((a, b) => b.deletedAt.localeCompare(a.deletedAt)),
);

async function empty(): Promise<void> {
  await studies.empty();
  await trash.empty();
  confirming.value = false;
}

onMounted(trash.list);
onMounted(studies.listDeleted);
</script>

<template>
  <section v-if="items.length > 0" class="stack" aria-labelledby="deleted-title">
    <header class="row">
      <h2 id="deleted-title" class="caption">Recently deleted</h2>
      <span class="help grow">Kept for 30 days</span>
      <NButton size="small" quaternary @click="confirming = true">Empty</NButton>
    </header>
    <ul>
      <li v-for="item in items" :key="`${item.kind} ${item.id}`" class="row">
        <span class="kind help">{{ item.kind }}</span>
        <span class="grow one-line">{{ item.name }}</span>
        <span class="help">{{ timeText(item.deletedAt) }}</span>
        <ActionButton
          quaternary
          type="primary"
          :aria-label="`Restore ${item.name}`"
          :action="item.restore"
          >Restore</ActionButton
        >
      </li>
    </ul>
    <AppDialog
      v-if="confirming"
      title="Empty the deleted items?"
      :width="420"
      @close="confirming = false"
    >
      <p>{{ counted(items.length, 'item') }} will be removed for good. This cannot be undone.</p>
      <div class="row choices">
        <NButton size="small" @click="confirming = false">Keep</NButton>
        <ActionButton type="error" :action="empty">Remove for good</ActionButton>
      </div>
    </AppDialog>
  </section>
</template>

<style scoped>
section {
  gap: 4px;
}
ul {
  max-height: 260px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--panel);
}
li {
  padding: 4px 6px 4px 14px;
}
li + li {
  border-top: 1px solid var(--line);
}
.kind {
  width: 52px;
  text-transform: capitalize;
}
.choices {
  justify-content: end;
}
</style>
