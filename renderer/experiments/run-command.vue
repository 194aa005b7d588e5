<script setup lang="ts">
import { Check, Copy } from '@lucide/vue';
import { refAutoReset } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import type { Run } from '#shared/contract/records.ts';
import IconButton from '../controls/icon-button.vue';
import { call } from '../host/connection.ts';
import { useLatestAnswer } from '../stores/latest-answer.ts';
import { useNotices } from '../stores/notices.ts';

const { run } = defineProps<{ run: Run }>();

const notices = useNotices();
const text = useTemplateRef('text');
const copied = refAutoReset(false, 2000);
const { answer } = useLatestAnswer(
  computed(() => run),
  ({ id }) => call('runs.command', { id }),
);
const outcome = computed(() =>
  answer.value?.question.id === run.id ? answer.value.outcome : null,
);

/** Every second piece is a flag, which a browser would otherwise break at its dashes. */
const piecesOf = (lines: string[]): string[] => lines.join('\n').split(/(--[a-z-]+)/);

/** The desktop window is refused every permission, so it copies a selection, which needs none. */
function copy(): void {
  if (!text.value) return;
  getSelection()?.selectAllChildren(text.value);
  copied.value = document.execCommand('copy');
  if (copied.value) getSelection()?.removeAllRanges();
  else notices.show({ text: 'The command could not be copied. It is selected: copy it by hand.' });
}
</script>

<template>
  <div v-if="outcome?.ok">
    <div class="box">
      <pre
        ref="text"
        data-testid="command"
      ><span v-for="(piece, i) in piecesOf(outcome.value.lines)" :key="i" :class="{ flag: i % 2 }">{{ piece }}</span></pre>
      <IconButton
        :icon="copied ? Check : Copy"
        :size="14"
        :label="`Copy the command of run ${run.id}`"
        @click="copy"
      />
      <span class="unseen" role="status">{{ copied ? 'Copied' : '' }}</span>
    </div>
    <p v-if="outcome.value.note" class="help">{{ outcome.value.note }}</p>
  </div>
  <p v-else-if="outcome" class="help" role="alert">{{ outcome.error.message }}</p>
</template>

<style scoped>
.box {
  position: relative;
  display: flex;
  align-items: start;
  padding: 2px;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--page);
}
pre {
  flex: 1;
  min-width: 0;
  margin: 0;
  padding: 4px 0 4px 7px;
  font:
    11.5px/1.55 ui-monospace,
    monospace;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
  user-select: text;
}
.flag {
  white-space: pre;
}
p {
  margin-top: 4px;
  overflow-wrap: anywhere;
}
</style>
