import { describe, expect, it } from 'vitest';
import { conditionalPoint } from '#shared/estimation/spectral/likelihood/critical-rise.ts';
import { Random } from '#shared/numerics/random.ts';
import { normalTails } from '#shared/statistics/laws.ts';
import { scoreOfShare } from '../../support/statistics.ts';

describe('the critical rise of the deviance', () => {
  const alone = (below, above) =>
    conditionalPoint({ matrix: [[4]], vector: [1] }, [below], [above], 0);

  it('is that of χ² far from every limit, and of half a χ² on one', () => {
    expect(alone(-9, 9)).toBeCloseTo(3.8415, 3);
    expect(alone(0, 9)).toBeCloseTo(2.7055, 2);
    expect(alone(-9, 0)).toBeCloseTo(2.7055, 2);
  });

  it.each([0.6, 1, 1.5])('leaves 5% in the two tails, %f standard errors from a limit', (d) => {
    // Past the limit the statistic is z² − (z − d)².
    const point = alone(-d / 2, 9);
    const tails = normalTails(Math.sqrt(point)) + normalTails((point + d * d) / (2 * d));
    expect(tails / 2).toBeCloseTo(0.05, 3);
  });

  it.each([0, 0.5])('rejects 5% when a tied parameter truly lies %f from its limit', (room) => {
    const [tie, draws, random] = [0.95, 3000, new Random(3)];
    const matrix = [
      [1, tie],
      [tie, 1],
    ];
    let rejected = 0;
    for (let n = 0; n < draws; n++) {
      const other = random.normal();
      const own = tie * other + Math.sqrt(1 - tie * tie) * random.normal();
      const free = (other - tie * own) / (1 - tie * tie);
      const [held, best] = [other, free].map((estimate) => Math.max(estimate, -room));
      const fall = (own - tie * best) ** 2 + best * (2 * other - best) - held * (2 * other - held);
      const vector = [own - tie * held, other - held];
      const point = conditionalPoint({ matrix, vector }, [-99, -room - held], [99, 99], 0);
      if (fall > point) rejected++;
    }
    expect(scoreOfShare(rejected, draws, 0.05)).toBeLessThan(4);
  });
});
