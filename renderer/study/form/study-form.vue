<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Plan } from '#shared/study/plan.ts';
import { FIRST_PLAN, studyPresets } from '#shared/study/presets.ts';
import { freeName } from '#shared/text/names.ts';
import { counted } from '#shared/text/numbers.ts';
import ActionButton from '../../controls/action-button.vue';
import NumberField from '../../controls/number-field.vue';
import { call } from '../../host/connection.ts';
import { useLatestAnswer } from '../../stores/latest-answer.ts';
import { useLibrary } from '../../stores/library.ts';
import { useDraft } from '../draft-store.ts';
import { useStudies } from '../studies-store.ts';
import AccuracyForm from './accuracy-form.vue';
import PresetForm from './preset-form.vue';

const OWN = {
  title: 'Your own study',
  summary: 'Any model and estimators, with noise, blur and quantisation.',
  source: '',
  plan: FIRST_PLAN,
};
const CARDS = [
  { ...OWN, key: null },
  ...Object.entries(studyPresets).map(([key, preset]) => ({ ...preset, key })),
];

const draft = useDraft();
const store = useStudies();
const library = useLibrary();
/** New fields for each preset, so that text which was refused goes too. */
const starts = ref(0);

const { answer, current } = useLatestAnswer(
  computed(() => draft.plan),
  (plan) => call('studies.check', { plan }),
);
const outcome = computed(() => answer.value?.outcome);

function startFrom(plan: Plan): void {
  draft.plan = plan;
  starts.value++;
}

const run = (): Promise<void> =>
  store.start(
    freeName(
      draft.name,
      store.studies.map(({ name }) => name),
    ),
    draft.plan,
  );
</script>

<template>
  <section class="form grow" aria-label="New study">
    <div class="cards" role="group" aria-label="Start from">
      <button
        v-for="{ key, title, summary, source, plan } in CARDS"
        :key="title"
        class="plain-button"
        :title="source"
        :aria-pressed="draft.preset === key"
        @click="startFrom(plan)"
      >
        <b>{{ title }}</b>
        <span class="help">{{ summary }}</span>
      </button>
    </div>
    <div :key="starts" class="columns">
      <AccuracyForm v-if="draft.plan.kind === 'accuracy'" v-model="draft.plan" />
      <PresetForm v-else v-model="draft.plan" />
    </div>
    <footer class="row" :aria-busy="!current">
      <NumberField
        class="repeats"
        label="Repeats"
        :value="draft.plan.repeats"
        :whole-from="1"
        @change="draft.plan = { ...draft.plan, repeats: $event }"
      />
      <p v-if="outcome && !outcome.ok" class="grow problem" role="alert">
        {{ outcome.error.message }}
      </p>
      <p v-else class="grow muted numeric" role="status">
        <template v-if="outcome">
          {{ counted(outcome.value.fields, 'field') }} over
          {{ counted(outcome.value.cells, 'combination') }}, kept in the project “{{
            library.project?.name ?? 'Studies'
          }}”.
        </template>
      </p>
      <ActionButton type="primary" :icon="Play" :action="run" :disabled="current && !outcome?.ok"
        >Run study</ActionButton
      >
    </footer>
  </section>
</template>

<style scoped>
.form {
  display: flex;
  flex-direction: column;
}
.cards {
  display: grid;
  grid-template-columns: repeat(5, minmax(0, 1fr));
  gap: 8px;
  padding: 10px 12px;
}
.cards button {
  display: grid;
  align-content: start;
  gap: 2px;
  padding: 8px 10px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--panel);
}
.cards button:hover,
.cards button[aria-pressed='true'] {
  border-color: var(--accent);
}
.cards button[aria-pressed='true'] {
  background: var(--tint);
}
.cards .help {
  font-size: 11.5px;
  line-height: 1.35;
}
b {
  font-weight: 600;
}
.columns {
  display: grid;
  flex: 1;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  min-height: 0;
  border-block: 1px solid var(--line);
  background: var(--panel);
}
.columns > :deep(section) {
  position: relative;
  overflow: hidden auto;
}
.columns > :deep(section + section) {
  border-left: 1px solid var(--line);
}
.columns > :deep(section > details:first-child) {
  border-top: 0;
}
footer {
  gap: 16px;
  padding: 10px 16px;
  background: var(--panel);
}
.repeats {
  flex: none;
  grid-template-columns: auto 84px;
  align-items: center;
  gap: 10px;
}
.problem {
  color: var(--danger);
  overflow-wrap: anywhere;
}
</style>
