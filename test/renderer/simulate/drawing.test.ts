import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ref, shallowRef } from 'vue';
import { HurstError } from '#shared/errors.ts';
import { showField } from '#shared/raster/shown-field.ts';
import { useDrawing } from '../../../renderer/simulate/drawing.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function follow() {
  const [simulation, sliding, previews, draws] = [shallowRef(null), ref(false), [], []];
  const held = (calls, answer) => (asked) => {
    const { promise, resolve, reject } = Promise.withResolvers();
    const field = showField([2], Float64Array.of(0, asked.seed));
    const settle = (how) => (how(), vi.advanceTimersByTimeAsync(0));
    calls.push({
      seed: asked.seed,
      finish: () => settle(() => resolve(answer(field, asked))),
      fail: (code) => settle(() => reject(new HurstError(code, 'No.'))),
    });
    return promise;
  };
  const drawing = useDrawing(simulation, sliding, {
    preview: held(previews, (field) => field),
    draw: held(draws, (field, asked) => ({ field, simulation: asked })),
  });
  async function ask(...seeds) {
    for (const seed of seeds) {
      simulation.value = { space: 'line', size: [2], seed };
      await vi.advanceTimersByTimeAsync(0);
    }
  }
  const seen = () => [drawing.shown.value.field.max, drawing.shown.value.preview];
  return { ...drawing, sliding, previews, draws, ask, seen };
}

test('a slider gets one preview at a time, and its whole field on release', async () => {
  const { sliding, previews, draws, ask, seen, current } = follow();
  sliding.value = true;
  await ask(1, 2, 3);
  await previews[0].finish();
  expect([previews.map(({ seed }) => seed), draws, seen()]).toEqual([[1, 3], [], [1, true]]);
  sliding.value = false;
  await vi.advanceTimersByTimeAsync(0);
  await draws[0].finish();
  await previews[1].finish();
  expect([seen(), current.value]).toEqual([[3, false], true]);
});

test('a newer draw does not wait, and older ones neither replace it nor fail it', async () => {
  const { draws, ask, seen, failure } = follow();
  await ask(1, 2, 3);
  await draws[2].finish();
  await draws[0].finish();
  await draws[1].fail('cancelled');
  expect([seen(), failure.value]).toEqual([[3, false], null]);
});

test('a cancelled draw can be asked for again', async () => {
  const { draws, ask, failure, drawAgain } = follow();
  await ask(1);
  await draws[0].fail('cancelled');
  expect(failure.value.code).toBe('cancelled');
  drawAgain();
  expect([draws.length, failure.value]).toEqual([2, null]);
});
