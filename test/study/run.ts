import { expect } from 'vitest';
import { FIRST_PLAN } from '#shared/study/presets.ts';
import { designStudy, runTrial } from '#shared/study/study.ts';
import { Tally } from '#shared/study/tally.ts';

/** Runs a plan on this thread. */
export function reportFor(plan, image) {
  const tally = new Tally(designStudy(plan));
  for (let batch; (batch = tally.take());) {
    const { cell, repeats } = batch;
    for (const repeat of repeats)
      tally.add(cell, repeat, runTrial(tally.design, cell, repeat, image));
  }
  return tally.report();
}

export const planOf = (model, size, settings = {}, changes = {}) => ({
  ...FIRST_PLAN,
  source: { model, space: ['line', 'plane', 'volume'][size.length - 1], size, settings },
  sweep: [],
  ...changes,
});

/** Within four standard errors. */
export function expectWithin(value, expected, error, message) {
  expect(error, message).toBeGreaterThan(0);
  expect(Math.abs(value - expected), message).toBeLessThan(4 * error);
}

export const expectFigure = (row, key, expected) =>
  expectWithin(row[key], expected, row[`${key}_se`], JSON.stringify({ expected, ...row }));
