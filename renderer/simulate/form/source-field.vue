<script setup lang="ts">
import { FileUp, X } from '@lucide/vue';
import { computed, shallowRef, watch } from 'vue';
import type { CallInput } from '#shared/contract/calls.ts';
import { seal } from '#shared/errors.ts';
import type { CurvedSpace } from '#shared/spaces/point-set.ts';
import type { Source } from '#shared/spaces/source.ts';
import { counted } from '#shared/text/numbers.ts';
import ActionButton from '../../controls/action-button.vue';
import ChoiceField from '../../controls/choice-field.vue';
import DecimalField from '../../controls/decimal-field.vue';
import FileDrop from '../../controls/file-drop.vue';
import IconButton from '../../controls/icon-button.vue';
import { call, host } from '../../host/connection.ts';
import type { OfferedFile } from '../../host/host.ts';
import { leftOpen } from '../../text/left-open.ts';
import { withoutFlags } from '../../text/without-flags.ts';
import { OWN_FILES } from '../spaces.ts';

type Choice = Pick<CallInput<'spaces.read'>, 'readAs' | 'decimal'>;

/** The file last offered, with the questions that it has raised and the user's answers. */
interface Offer {
  file: OfferedFile;
  asks: Record<keyof Choice, boolean>;
  choice: Choice;
}

const READINGS = [
  { value: null, label: 'As its diagonal suggests' },
  { value: 'edges' as const, label: 'An edge list' },
  { value: 'matrix' as const, label: 'A distance matrix' },
];

const { space, source } = defineProps<{ space: CurvedSpace; source: Source | undefined }>();
const emit = defineEmits<{ change: [source: Source | undefined] }>();

const read = shallowRef<{ source: Source; notes: string[] } | null>(null);
const offer = shallowRef<Offer | null>(null);
const problem = shallowRef('');
const reading = shallowRef('');
let turn = 0;

const contents = computed(() => {
  if (!source) return '';
  const count = source.labels.length;
  if (source.kind === 'matrix') return `Distances between ${counted(count, 'point')}.`;
  return source.kind === 'graph'
    ? `${counted(count, 'node')} and ${counted(source.edges.length, 'edge')}.`
    : `${counted(count, 'point')} with ${source.coordinates.length / count} coordinates each.`;
});

/** A file that is refused leaves the space as it was. */
async function readFile(file: OfferedFile, choice: Choice, asks: Offer['asks']): Promise<void> {
  const mine = ++turn;
  offer.value = { file, choice, asks };
  reading.value = file.name;
  problem.value = '';
  const outcome = await seal(async () =>
    call('spaces.read', { file: await file.source(), space, ...choice }),
  );
  if (mine !== turn) return;
  reading.value = '';
  const open = leftOpen(outcome.ok ? outcome.value.notes.join(' ') : outcome.error.message);
  offer.value = {
    file,
    choice,
    asks: { readAs: asks.readAs || open.readAs, decimal: asks.decimal || open.decimal },
  };
  if (outcome.ok) {
    read.value = outcome.value;
    emit('change', outcome.value.source);
  } else {
    const message = withoutFlags(outcome.error.message);
    problem.value = message.includes(file.name) ? message : `${file.name}: ${message}`;
  }
}

async function take(files: OfferedFile[]): Promise<void> {
  if (files.length > 1) problem.value = `A space is one file, and not ${files.length}.`;
  if (files.length === 1) await readFile(files[0], {}, { readAs: false, decimal: false });
}

async function settle(changes: Choice): Promise<void> {
  if (!offer.value) return;
  const { file, choice, asks } = offer.value;
  await readFile(file, { ...choice, ...changes }, asks);
}

const choose = async (): Promise<void> => take(await host.pick('space'));

watch([() => space, () => source], ([, now], [before]) => {
  turn++;
  if (space !== before || !now || now !== read.value?.source) offer.value = null;
  problem.value = reading.value = '';
});

defineExpose({ choose });
</script>

<template>
  <div class="field" role="group" aria-label="Your own space">
    <div class="row">
      <ActionButton class="grow" :icon="FileUp" :action="choose" :title="source?.name">
        <span class="one-line name">{{ source?.name ?? `Use your ${OWN_FILES[space].noun}` }}</span>
      </ActionButton>
      <IconButton
        v-if="source"
        :icon="X"
        :size="15"
        label="Clear the file"
        @click="emit('change', undefined)"
      />
    </div>
    <DecimalField
      v-if="offer?.asks.decimal"
      class="question"
      :mark="offer.choice.decimal"
      @change="settle({ decimal: $event })"
    />
    <ChoiceField
      v-if="offer?.asks.readAs"
      class="question"
      label="Read the table as"
      :choices="READINGS"
      :model-value="offer.choice.readAs ?? null"
      @update:model-value="settle({ readAs: $event ?? undefined })"
    />
    <p v-if="reading" class="help after-a-moment" role="status">Reading {{ reading }}…</p>
    <p v-if="problem" class="help problem" role="alert">{{ problem }}</p>
    <p v-if="source" class="help" role="status">
      {{ (read?.source === source && withoutFlags(read.notes.join(' '))) || contents }}
    </p>
    <FileDrop
      :title="`Drop to use your own ${OWN_FILES[space].noun}`"
      :text="`The file is read as ${OWN_FILES[space].holds}.`"
      :take="take"
    />
  </div>
</template>

<style scoped>
.name {
  line-height: 20px;
}
.question {
  margin-top: 6px;
}
p {
  overflow-wrap: anywhere;
}
.problem {
  color: var(--danger);
}
</style>
