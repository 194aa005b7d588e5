import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { combinations } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { mannWhitneyTest } from '#shared/statistics/mann-whitney.ts';
import { meanTest, welchTest } from '#shared/statistics/means.ts';
import { rocOf } from '#shared/statistics/roc.ts';
import recorded from './recorded.json' with { type: 'json' };

const [script, file] = ['peer.R', 'samples.txt'].map((name) => join(import.meta.dirname, name));
const samples = readFileSync(file, 'utf8')
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(' ').map(Number));

const live = spawnSync('Rscript', [script, file], { encoding: 'utf8' });
if (live.error)
  console.warn('Skipping the live check of the statistics: Rscript is not installed.');

function ours(first, second) {
  const [welch, mean] = [welchTest(first, second), meanTest(first)];
  const [ranks, roc] = [mannWhitneyTest(first, second), rocOf(first, second)];
  return {
    welch: [welch.t, welch.freedom, welch.pValue, ...welch.interval],
    mean: [...mean.interval, mean.pValue],
    mannWhitney: [ranks.u, ranks.pValue],
    roc: [roc.area, ...roc.interval],
  };
}

/** Relative, so that a p-value of 1e-30 is held too. jStat stops its continued fraction at 3e-7. */
function expectAgreement(theirs) {
  expect(theirs).toHaveLength(samples.length / 2);
  theirs.forEach((row, i) => {
    for (const [name, values] of Object.entries(ours(samples[2 * i], samples[2 * i + 1]))) {
      const errors = values.map((value, k) => Math.abs(value / row[name][k] - 1));
      expect(Math.max(...errors), `${name} of pair ${i}`).toBeLessThan(1e-6);
    }
  });
}

const winsOf = (first, second) =>
  second.flatMap((y) => first.map((x) => (1 + Math.sign(y - x)) / 2)).reduce((a, b) => a + b);

describe('two samples', () => {
  it('agree with what peer.R printed under R 4.2.2', () => expectAgreement(recorded));
  it.skipIf(live.error)('agree with R as installed', () =>
    expectAgreement(JSON.parse(live.stdout)),
  );

  it.each([
    [
      [1, 2, 2, 3, 5],
      [2, 3, 3, 5, 6, 6, 7],
    ],
    [
      [4, 4, 4, 9, 9, 9, 9, 1],
      [1, 1, 4],
    ],
    [
      [1, 1],
      [1, 1, 1],
    ],
  ])('get the exact rank test of every deal of tied values: %j, %j', (first, second) => {
    const pooled = [...first, ...second];
    const all = combinations([...pooled.keys()], second.length).map((chosen) =>
      winsOf(
        pooled.filter((_, i) => !chosen.includes(i)),
        chosen.map((i) => pooled[i]),
      ),
    );
    const u = winsOf(first, second);
    const tail = Math.min(all.filter((v) => v <= u).length, all.filter((v) => v >= u).length);
    const pValue = expect.closeTo(Math.min(1, (2 * tail) / all.length), 12);
    expect(mannWhitneyTest(first, second)).toEqual({ u, pValue, exact: true });
  });

  it('have a ROC curve whose area is the share of pairs won', () => {
    const { area, curve } = rocOf(samples[6], samples[7]);
    const strips = curve.slice(1).map(([x, y], i) => ((x - curve[i][0]) * (y + curve[i][1])) / 2);
    expect(strips.reduce((a, b) => a + b)).toBeCloseTo(area, 12);
    expect([curve[0], curve.at(-1)].flat()).toEqual([0, 0, 1, 1]);
  });

  it('keep some doubt about the area when they do not overlap', () => {
    const [low, high] = [
      [1, 2, 3, 4, 5],
      [6, 7, 8, 9, 10],
    ];
    const [bound, top] = rocOf(low, high).interval;
    const [q1, q2] = [bound / (2 - bound), (2 * bound ** 2) / (1 + bound)];
    const variance = (bound * (1 - bound) + 4 * (q1 + q2 - 2 * bound ** 2)) / 25;
    expect([(1 - bound) / Math.sqrt(variance), top]).toEqual([expect.closeTo(1.96, 3), 1]);
    expect(rocOf(high, low).interval).toEqual([0, 1 - bound]);
  });
});
