import { expect, test, vi } from 'vitest';
import { computed, nextTick, ref } from 'vue';
import { HurstError } from '#shared/errors.ts';
import { steady, useLatestAnswer } from '../../../renderer/stores/latest-answer.ts';

function follow() {
  const value = ref(1);
  const calls = [];
  const ask = (question) => {
    calls.push({ question, ...Promise.withResolvers() });
    return calls.at(-1).promise;
  };
  return {
    value,
    calls,
    ...useLatestAnswer(
      computed(() => value.value),
      ask,
    ),
  };
}

test('one question is in flight, overtaken ones are skipped, and an old answer is not current', async () => {
  const { value, calls, answer, current } = follow();
  for (const next of [2, 3, 4]) {
    value.value = next;
    await nextTick();
  }
  expect(calls).toHaveLength(1);
  calls[0].resolve('first');
  await vi.waitFor(() => expect(calls.map(({ question }) => question)).toEqual([1, 4]));
  expect([answer.value.outcome.value, current.value]).toEqual(['first', false]);
  calls[1].resolve('last');
  await vi.waitFor(() =>
    expect([answer.value.outcome.value, current.value]).toEqual(['last', true]),
  );
});

test('a failure is an answer, and is asked again only on request', async () => {
  const { calls, answer, askAgain } = follow();
  calls[0].reject(new HurstError('cancelled', 'Cancelled.'));
  await vi.waitFor(() => expect(answer.value.outcome.error.code).toBe('cancelled'));
  expect(calls).toHaveLength(1);
  askAgain();
  expect(calls).toHaveLength(2);
});

test('a steady question changes only when one of its fields does', () => {
  const region = ref({ id: 1, name: 'Before' });
  const question = steady(() => ({ id: region.value.id }));
  const first = question.value;
  region.value = { id: 1, name: 'After' };
  expect(question.value).toBe(first);
  region.value = { id: 2, name: 'After' };
  expect(question.value).toEqual({ id: 2 });
});
