import { watchDebounced } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { seal } from '#shared/errors.ts';
import { lookUp } from '#shared/look-up.ts';
import { estimatorsOn } from '#shared/study/accuracy/estimators-on.ts';
import { sweepable } from '#shared/study/accuracy/sweep.ts';
import { planName } from '#shared/study/facts.ts';
import { planSchema, type Plan } from '#shared/study/plan.ts';
import { FIRST_PLAN, studyPresets } from '#shared/study/presets.ts';
import { FIRST_SPOT } from '#shared/study/spots/disc-and-ring.ts';
import { call } from '../host/connection.ts';
import { useNotices } from '../stores/notices.ts';

const KEY = 'study-draft';
/** A form that holds a picture is too large to write at every change. */
const LONGEST_KEPT = 100_000;

/** Throws if this version does not know the plan's model, method or estimators. */
function usable(saved: unknown): Plan {
  const plan = planSchema.parse(saved);
  if (plan.kind !== 'accuracy') return plan;
  sweepable(plan.source);
  for (const { method } of plan.estimators) lookUp(estimatorsOn(plan.source), method, 'estimator');
  return plan;
}

/** What tells a study of estimators from another. Its size, repeats and seed do not. */
const outlineOf = (plan: Plan): string =>
  plan.kind === 'accuracy'
    ? JSON.stringify([
        plan.source.model,
        plan.source.space,
        plan.versus,
        plan.sweep,
        plan.estimators,
        plan.detector,
      ])
    : plan.kind;

/** The study that is being set up. */
export const useDraft = defineStore('study-draft', () => {
  const { report } = useNotices();
  const plan = shallowRef<Plan>(FIRST_PLAN);
  /** Only the pictures show it, so it is no part of a plan. */
  const spot = shallowRef(FIRST_SPOT);
  let recalling: Promise<void> | undefined;

  const preset = computed(
    () =>
      Object.keys(studyPresets).find(
        (key) => outlineOf(studyPresets[key].plan) === outlineOf(plan.value),
      ) ?? null,
  );
  const name = computed(() =>
    preset.value === null && plan.value.kind === 'accuracy'
      ? planName(plan.value)
      : studyPresets[String(preset.value)].title,
  );

  async function load(): Promise<void> {
    const saved = await seal(async () => usable(await call('preferences.get', { key: KEY })));
    if (saved.ok) plan.value = saved.value;
  }

  async function remember(): Promise<void> {
    const text = JSON.stringify(plan.value);
    if (text.length <= LONGEST_KEPT)
      await call('preferences.set', { key: KEY, value: JSON.parse(text) });
  }

  watchDebounced(plan, () => remember().catch(report), { debounce: 300 });
  return { plan, spot, preset, name, recall: () => (recalling ??= load()) };
});
