import { computed, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue';
import { seal, type Envelope } from '#shared/errors.ts';

export interface LatestAnswer<Q, A> {
  /** The newest answer, with the question that it answers, which may be an earlier one. */
  answer: ShallowRef<{ question: Q; outcome: Envelope<A> } | null>;
  /** Whether `answer` is to the question as it stands now. */
  current: ComputedRef<boolean>;
  askAgain(): Promise<void>;
}

/**
 * Follows a question that changes faster than it can be answered. One call is in flight at a
 * time, and questions that were overtaken while they waited are never asked.
 */
export function useLatestAnswer<Q, A>(
  question: ComputedRef<Q | null>,
  ask: (question: Q) => Promise<A>,
  paused: () => boolean = () => false,
): LatestAnswer<Q, A> {
  const answer: LatestAnswer<Q, A>['answer'] = shallowRef(null);
  const current = computed(() => answer.value !== null && answer.value.question === question.value);
  let asking = false;

  async function catchUp(): Promise<void> {
    if (asking) return;
    asking = true;
    while (question.value !== null && !current.value && !paused()) {
      const asked = question.value;
      answer.value = { question: asked, outcome: await seal(() => ask(asked)) };
    }
    asking = false;
  }

  function askAgain(): Promise<void> {
    answer.value = null;
    return catchUp();
  }

  watch([question, paused], catchUp, { immediate: true });
  return { answer, current, askAgain };
}

/** Keeps its last value while every field of the new one is the same, so nothing is asked twice. */
export function steady<T extends object>(read: () => T | null): ComputedRef<T | null> {
  return computed((last) => {
    const next = read();
    if (!next || !last) return next;
    return (Object.keys(next) as (keyof T)[]).every((key) => next[key] === last[key]) ? last : next;
  });
}
