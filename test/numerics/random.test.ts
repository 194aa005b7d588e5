import { expect, it } from 'vitest';
import { Random } from '#shared/numerics/random.ts';
import { scoreOfMean, scoreOfShare } from '../support/statistics.ts';

const DRAWS = 2_000_000;

it('normal draws have the normal tails, to 4 standard errors', () => {
  const random = new Random(1);
  const draws = Float64Array.from({ length: DRAWS }, () => random.normal());
  // P(Z > z), from the error function. 3.6 and 4 lie beyond the ziggurat's base.
  const tails = [
    [0, 0.5],
    [0.5, 0.3085375387],
    [1, 0.1586552539],
    [2, 0.0227501319],
    [3, 0.001349898],
    [3.6, 0.0001591086],
    [4, 0.0000316712],
  ];
  for (const [z, share] of tails) {
    expect(scoreOfShare(draws.filter((x) => x > z).length, DRAWS, share)).toBeLessThan(4);
    expect(scoreOfShare(draws.filter((x) => x < -z).length, DRAWS, share)).toBeLessThan(4);
  }
});

it('streams with neighbouring keys are uncorrelated from their first draw', () => {
  const first = (...key) => new Random(...key).normal();
  const keys = Array.from({ length: 50_000 }, (_, n) => n);
  const neighbours = [(n) => [n + 1, 0], (n) => [n, 1], (n) => [n, 0, 0], (n) => [n + 2 ** 32, 0]];
  for (const neighbour of neighbours) {
    const products = keys.map((n) => first(n, 0) * first(...neighbour(n)));
    expect(scoreOfMean(products, 0)).toBeLessThan(4);
  }
});
