<script setup lang="ts">
import { FileUp, X } from '@lucide/vue';
import { computed, shallowRef, watch } from 'vue';
import { seal } from '#shared/errors.ts';
import type { CurvedSpace } from '#shared/spaces/point-set.ts';
import type { Source } from '#shared/spaces/source.ts';
import { counted } from '#shared/text/numbers.ts';
import ActionButton from '../../controls/action-button.vue';
import FileDrop from '../../controls/file-drop.vue';
import IconButton from '../../controls/icon-button.vue';
import { call, host } from '../../host/connection.ts';
import type { OfferedFile } from '../../host/host.ts';
import { withoutFlags } from '../../text/without-flags.ts';
import { OWN_FILES } from '../spaces.ts';

const { space, source } = defineProps<{ space: CurvedSpace; source: Source | undefined }>();
const emit = defineEmits<{ change: [source: Source | undefined] }>();

const read = shallowRef<{ source: Source; notes: string[] } | null>(null);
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
async function take(files: OfferedFile[]): Promise<void> {
  if (files.length > 1) problem.value = `A space is one file, and not ${files.length}.`;
  if (files.length !== 1) return;
  const [[file], mine] = [files, ++turn];
  reading.value = file.name;
  problem.value = '';
  const outcome = await seal(async () => call('spaces.read', { file: await file.source(), space }));
  if (mine !== turn) return;
  reading.value = '';
  if (outcome.ok) {
    read.value = outcome.value;
    emit('change', outcome.value.source);
  } else {
    const message = withoutFlags(outcome.error.message);
    problem.value = message.includes(file.name) ? message : `${file.name}: ${message}`;
  }
}

const choose = async (): Promise<void> => take(await host.pick('space'));

watch([() => space, () => source], () => {
  turn++;
  problem.value = reading.value = '';
});

defineExpose({ choose });
</script>

<template>
  <div class="field" role="group" aria-label="Your own space">
    <div class="row">
      <ActionButton class="grow" :icon="FileUp" :action="choose" :title="source?.name">
        <span class="one-line name">{{
          source?.name ?? `Use your own ${OWN_FILES[space].noun}`
        }}</span>
      </ActionButton>
      <IconButton
        v-if="source"
        :icon="X"
        :size="15"
        label="Clear the file"
        @click="emit('change', undefined)"
      />
    </div>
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
p {
  overflow-wrap: anywhere;
}
.problem {
  color: var(--danger);
}
</style>
