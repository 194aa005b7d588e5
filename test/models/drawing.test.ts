import { expect, it } from 'vitest';
import { forgetSamplers, simulate } from '#shared/models/simulate.ts';

const draw = (model, hurst) =>
  simulate({ model, space: 'plane', size: [40, 40], seed: 3, count: null, settings: { hurst } })
    .values;

it.each(['fbm', 'operator-scaling'])('draws %s alike in the table of an evicted one', (model) => {
  forgetSamplers();
  // More than are cached, so that the first ones are evicted and their tables filled again.
  const indices = Array.from({ length: 24 }, (_, i) => 0.2 + i / 100);
  const first = indices.map((hurst) => draw(model, hurst));
  const again = indices.toReversed().map((hurst) => draw(model, hurst));
  expect(again.toReversed()).toEqual(first);
  expect(new Set(first.map((values) => values[1])).size).toBe(indices.length);
});
