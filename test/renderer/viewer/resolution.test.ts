import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ref, shallowReactive } from 'vue';
import { MOVING_PIXELS, REST_MS, useResolution } from '../../../renderer/viewer/resolution.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** The resolution after each of three quick moves, and then at rest. */
async function resolutions(screen, deviceRatio) {
  const viewport = shallowReactive({ screen, view: { left: 0 } });
  const resolution = useResolution(viewport, ref(deviceRatio));
  const seen = [];
  for (const left of [1, 2, 3]) {
    viewport.view = { left };
    await vi.advanceTimersByTimeAsync(REST_MS - 1);
    seen.push(resolution.value);
  }
  await vi.advanceTimersByTimeAsync(REST_MS);
  return [...seen, resolution.value];
}

test('a dense screen is drawn coarser from the second move on, and sharp at rest', async () => {
  expect(await resolutions({ width: 1000, height: MOVING_PIXELS / 1000 }, 2)).toEqual([2, 1, 1, 2]);
});

test('a small screen is always sharp', async () => {
  expect(await resolutions({ width: 600, height: 500 }, 1)).toEqual([1, 1, 1, 1]);
});
