import { describe, expect, test } from 'vitest';
import { transformOf } from '#shared/numerics/any-fourier.ts';
import { Random } from '#shared/numerics/random.ts';
import { Centroids } from '#shared/spaces/centroids.ts';
import { ownPoints } from '#shared/spaces/embedded.ts';
import { fractionalIndex } from '#shared/spaces/fractional-index.ts';
import { graphSet } from '#shared/spaces/graph.ts';
import { matrixSet } from '#shared/spaces/matrix.ts';
import { maxMinOrder, reordered } from '#shared/spaces/max-min.ts';
import { growTree } from '#shared/spaces/tree.ts';
import { VantageTree } from '#shared/spaces/vantage-tree.ts';
import { cloudOf, drawOn, graphOf, matrixOf, pathLengths } from '../support/spaces.ts';

const square = (d) =>
  matrixOf([
    [0, 1, d, 1],
    [1, 0, 1, d],
    [d, 1, 0, 1],
    [1, d, 1, 0],
  ]);
const star = (leaves) => graphOf(Array.from({ length: leaves }, (_, i) => [0, i + 1]));
/** K₂,₃ is the smallest graph that is not of negative type. */
const theta = graphOf([0, 1].flatMap((from) => [2, 3, 4].map((to) => [from, to])));

function randomCloud(points) {
  const random = new Random(1);
  const vectors = Array.from({ length: points }, () => [0, 1, 2].map(() => random.normal()));
  return cloudOf(vectors.map((vector) => vector.map((value) => value / Math.hypot(...vector))));
}

describe('the fractional index', () => {
  test.for([2, 1.7, Math.SQRT2, 1.05])('of the square with diagonal %d is 1/log₂d', (d) =>
    expect(fractionalIndex(matrixSet(square(d))) * Math.log2(d)).toBeCloseTo(1, 6),
  );

  test.for([1, 0.5])('of the square with diagonal %d is infinite', (d) =>
    expect(fractionalIndex(matrixSet(square(d)))).toBe(Infinity),
  );

  test.for([2, 3, 10, 60])('of the star with %d leaves is 1 + log₂(p/(p − 1))', (p) =>
    expect(fractionalIndex(graphSet('tree', star(p), 0))).toBeCloseTo(
      1 + Math.log2(p / (p - 1)),
      6,
    ),
  );

  test('is at least 1 on the sphere, but not on the projective plane', () => {
    expect(fractionalIndex(ownPoints('sphere', randomCloud(80)))).toBeGreaterThan(1);
    expect(fractionalIndex(ownPoints('projective', randomCloud(80)))).toBeLessThan(0.95);
  });
});

test.for([0, 6])('a graph with %d cycles has its shortest paths', (cycles) => {
  const random = new Random(cycles);
  const edges = Array.from({ length: 40 }, (_, i) => [
    Math.max(i - Math.floor(4 * random.uniform()), 0),
    i + 1,
    random.uniform(),
  ]);
  for (let i = 0; i < cycles; i++) edges.push([i, 30 + i, 2 * random.uniform()]);
  const set = graphSet('metric', graphOf(edges), 0);
  pathLengths(41, edges).forEach((row, i) =>
    row.forEach((d, j) => expect(set.distance(i, j)).toBeCloseTo(d, 12)),
  );
});

test('points come coarse to fine, and each finds its nearest earlier ones', () => {
  const set = ownPoints('sphere', randomCloud(300));
  const order = maxMinOrder(set);
  expect(order.toSorted((a, b) => a - b)).toEqual([...Array(300).keys()]);
  const metric = reordered(set, order);
  const tree = new VantageTree(metric);
  let narrowest = Infinity;
  for (let i = 1; i < 300; i++) {
    const sorted = Array.from({ length: i }, (_, j) => metric.distance(i, j)).sort((a, b) => a - b);
    expect(tree.nearestEarlier(i, 7).distances).toEqual(sorted.slice(0, 7));
    expect(0.8 * sorted[0]).toBeLessThanOrEqual(narrowest);
    narrowest = Math.min(narrowest, sorted[0]);
  }
});

test('a tree’s centroids find each point’s nearest earlier ones', () => {
  const random = new Random(1);
  const edges = growTree(200, 'random', 1).map(([from, to]) => [from, to, random.uniform()]);
  const { distance, tree } = graphSet('tree', graphOf(edges), 0);
  const centroids = new Centroids(tree);
  expect(new Set(centroids.order).size).toBe(200);
  centroids.order.forEach((point, rank) => {
    const earlier = centroids.order.slice(0, rank).map((other) => distance(point, other));
    const wanted = earlier.sort((a, b) => a - b).slice(0, 5);
    const found = centroids.add(point, 5).points.map((other) => distance(point, other));
    expect(found).toEqual(wanted.map((length) => expect.closeTo(length, 12)));
  });
});

test.for([1, 2, 7, 12, 100])('a transform of length %d is the plain sum', (length) => {
  const [input, output] = [new Float64Array(2 * length), new Float64Array(2 * length)];
  new Random(length).fillNormal(input);
  transformOf(length)(input, output);
  for (let k = 0; k < length; k++) {
    let [re, im] = [0, 0];
    for (let n = 0; n < length; n++) {
      const angle = (-2 * Math.PI * n * k) / length;
      re += input[2 * n] * Math.cos(angle) - input[2 * n + 1] * Math.sin(angle);
      im += input[2 * n] * Math.sin(angle) + input[2 * n + 1] * Math.cos(angle);
    }
    expect(Math.hypot(output[2 * k] - re, output[2 * k + 1] - im)).toBeLessThan(1e-10);
  }
});

// prettier-ignore
test.for([
  ['fbm', 'sphere', { hurst: 0.55 }, /up to 0.5.*Theorems 2.13 and 3.4/],
  ['cauchy', 'hyperbolic', { hurst: 0.55 }, /up to 0.5.*Theorems 2.14/],
  ['multifractional', 'sphere', { hurstFunction: '0.4 + 0.2*r' }, /strictly between 0 and 0.5/],
  ['chordal', 'sphere', { hurst: 1, scale: 0.9 }, /scale of at least 1/],
  ['chordal', 'hyperbolic', {}, /not offered/],
  ['stable', 'sphere', { hurst: 0.7, stability: 1.5 }, /up to 1\/α = 0.6667/],
  ['stable', 'sphere', { hurst: 0.6, construction: 'sub-gaussian' }, /up to 0.5 here/],
  ['stable', 'sphere', { hurst: 1, stability: 2, construction: 'spherical-moving-average' }, /never be n\/α = 1/],
  ['stable', 'tree', { hurst: 0.3, construction: 'chentsov' }, /from 0.5 to/],
  ['stable', 'plane', { hurst: 1.1, stability: 1.5 }, /up to 1 \(Istas 2012, Theorem 3.3/],
  ['stable', 'line', { hurst: 0.8, stability: 1.5, construction: 'takenaka' }, /up to 1\/α/],
  ['fbm', 'metric', {}, /Give a file/],
  ['fbm', 'plane', {}, /not read from a file/, star(3)],
  ['fbm', 'tree', { hurst: 0.8 }, /largest H .* is 0.79248/, star(3)],
  ['fbm', 'metric', { hurst: 0.51 }, /fractional index is 1\./, square(2)],
  ['multifractional', 'metric', {}, /distance of negative type/, theta],
  ['fbm', 'projective', { hurst: 0.5 }, /does not exist on these projective points/, randomCloud(80)],
  ['fbm', 'metric', {}, /d\("p0", "p2"\) = 2.5 is more than d\("p0", "p1"\) = 1 plus/, square(2.5)],
  ['fbm', 'metric', {}, /d\("p0", "p1"\) = 1 but d\("p1", "p0"\) = 2; d\("p1", "p1"\) = 3 is not 0/, matrixOf([[0, 1], [2, 3]])],
  ['fbm', 'metric', {}, /no path leads from "p0" to "p2"/, graphOf([[0, 1], [2, 3]])],
  ['fbm', 'metric', {}, /is given twice/, graphOf([[0, 1], [1, 0]])],
  ['fbm', 'tree', {}, /negative length/, graphOf([[0, 1, -1]])],
  ['fbm', 'tree', {}, /closes a cycle/, theta],
  ['fbm', 'tree', {}, /holds a distance matrix/, square(1)],
  ['fbm', 'sphere', {}, /"p1" is not a unit vector/, cloudOf([[1, 0, 0], [45, 10, 0]])],
  ['fbm', 'hyperbolic', {}, /"p0" is not on the hyperboloid/, cloudOf([[1, 0, 0], [0, 0, 1]])],
])('%s on %s with %j is refused with the reason', ([model, space, settings, reason, source]) => {
  expect(() => drawOn(model, space, [6], settings, { source })).toThrow(reason);
});

test('a field exists at exactly half the index, and a vast grid names the largest that fits', () => {
  expect(drawOn('fbm', 'metric', [1], { hurst: 0.5 }, { source: square(2) }).exact).toBe(true);
  expect(() => drawOn('fbm', 'sphere', [8000, 4000])).toThrow(/largest that fits is \d+×\d+/);
});
