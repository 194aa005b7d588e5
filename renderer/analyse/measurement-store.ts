import { defineStore } from 'pinia';
import { computed } from 'vue';
import type { CallInput } from '#shared/contract/calls.ts';
import type { Region } from '#shared/contract/records.ts';
import { call } from '../host/connection.ts';
import { steady, useLatestAnswer } from '../stores/latest-answer.ts';
import { useRegions } from '../stores/regions.ts';

type Question = Omit<Region, 'name'>;

function inputOf({
  imageId,
  shape,
  frame,
  method,
  settings,
}: Question): CallInput<'measure.preview'> {
  return { imageId, measurement: { shape, frame, method, settings } };
}

/** The lags choose among the points of the curves, and neither they nor the rose move any. */
function sameCurves(a: Question, b: Question): boolean {
  const rest = ({ frame, method, settings }: Question): string =>
    JSON.stringify([
      frame,
      method,
      { ...settings, lags: undefined, rose: undefined, compare: undefined },
    ]);
  return a.shape === b.shape && rest(a) === rest(b);
}

/** The selected region's estimate and survey of scales, kept up to date as it changes. */
export const useMeasurement = defineStore('measurement', () => {
  const regions = useRegions();

  const question = steady((): Question | null => {
    if (!regions.selected) return null;
    const { id, imageId, shape, frame, method, settings } = regions.selected;
    return { id, imageId, shape, frame, method, settings };
  });

  const preview = useLatestAnswer(question, (asked) => call('measure.preview', inputOf(asked)));

  // The curves cost several estimates, so they wait for H and for the region to come to rest.
  const plot = useLatestAnswer(
    question,
    (asked) => call('measure.curves', inputOf(asked)),
    () => regions.dragging || !preview.current.value || !preview.answer.value?.outcome.ok,
  );

  // An earlier answer stays on show, marked as out of date, but never one for another region.
  const outcome = computed(() => {
    const answer = preview.answer.value;
    return answer?.question.id === question.value?.id ? answer?.outcome : undefined;
  });
  const estimate = computed(() => (outcome.value?.ok ? outcome.value.value : null));
  const failure = computed(() => (outcome.value?.ok === false ? outcome.value.error : null));

  const survey = computed(() => {
    const answer = plot.answer.value;
    return answer?.outcome.ok && answer.question.id === question.value?.id
      ? answer.outcome.value
      : null;
  });

  const surveyOutdated = computed(() => {
    const [then, now] = [plot.answer.value?.question, question.value];
    return !then || !now || !sameCurves(then, now);
  });

  async function retry(): Promise<void> {
    regions.keepRun();
    await Promise.all([preview.askAgain(), plot.askAgain()]);
  }

  return { estimate, failure, survey, surveyOutdated, current: preview.current, retry };
});
