import { describe, expect, test } from 'vitest';
import { checkCapacity } from '#shared/models/capacity.ts';
import { offerOf } from '#shared/models/catalogue.ts';
import { accuracyText } from '#shared/models/naming.ts';
import { models } from '#shared/models/registry.ts';
import { completeSimulation, methodsOn } from '#shared/models/request.ts';
import { draw, requestOf, SPACES } from '../support/laws.ts';

const map = (values) => ({ name: 'map.npy', width: 2, height: 2, values, levels: false });

// prettier-ignore
test.for([
  ['fbm', [8, 8], { hurst: 1 }, /exists only for H strictly between 0 and 1/],
  ['fbm', [8, 1], {}, /a width and a height of 2 or more/],
  ['fbm', [8], { hurst: 0.7 }, /only Brownian motion/, 'midpoint'],
  ['fbm', [8, 8], {}, /no plane method "midpoint"/, 'midpoint'],
  ['fbm', [8, 8], { neighbours: 4 }, /setting of the neighbours method/],
  ['fbm', [100, 100], {}, /at most 4900 points.*largest that fits is 70×70/, 'cholesky'],
  ['sheet', [8], {}, /"line" is not offered/],
  ['sheet', [8, 8], { hurst: [0.2, 0.3, 0.4] }, /one number, or 2/],
  ['poisson', [8, 8], { hurst: 0.5 }, /strictly between 0 and 0.5/],
  ['poisson', [512, 512], { intensity: 1e9 }, /keep the intensity to \d+/],
  ['cauchy', [8, 8], { hurst: 1.1 }, /a covariance only for H/],
  ['gaussian', [8, 8], { scale: 0 }, /above 0/],
  ['anisotropic', [8, 8], { halfWidth: 91 }, /at most 90 degrees/],
  ['directional', [8, 8], { density: 'sin(theta)' }, /-1 at theta = -1.571/],
  ['directional', [8, 8], { density: '0' }, /0 in every direction/],
  ['operator-scaling', [8, 8], { alpha: [0.5, 1.2] }, /α above 0 and at most 1/],
  ['multifractional', [9, 9], { hurstFunction: '0.5 + x' }, /H = 1 at x = 0.5, y = 0/],
  ['multifractional', [9, 9], { hurstFunction: 'process.exit(1)' }, /"process" is not known/],
  ['multifractional', [9, 9], { hurstMap: map([0.5, 0.5, 0.5, 1.2]) }, /map.npy gives H = 1/],
  ['multifractional', [9], { hurstMap: map([0.5, 0.5, 0.5, 0.5]) }, /one row or one column/],
  ['filtered-noise', [9], { amplitude: '1/t' }, /Infinity at t = 0/],
  ['covariance', [9], { covariance: '1 - d^3' }, /not positive semi-definite/],
  ['covariance', [9], { covariance: 'exp(s - t)' }, /changes when the points swap/],
  ['covariance', [9], { covariance: '1/d' }, /is Infinity/],
])('%s %j %j is refused with the reason', ([model, size, settings, reason, method]) => {
  expect(() => draw(model, size, settings, { method })).toThrow(reason);
});

describe('a size that cannot fit', () => {
  const MEMORY = 2 ** 31;

  test.for([
    ['fbm', [100000, 50000]],
    ['fbm', [2000, 2000, 2000]],
    ['fgn', [2 ** 40]],
    ['anisotropic', [90000, 90000]],
    ['multifractional', [9000, 9000]],
  ])('%s %j names the largest that can', ([model, size]) => {
    const check = (sides) => checkCapacity(completeSimulation(requestOf(model, sides)), MEMORY);
    let message = '';
    try {
      check(size);
    } catch (error) {
      message = error.message;
    }
    const largest = /largest that fits is ([\d×]+)/.exec(message)[1].split('×').map(Number);
    expect(check(largest)).toBeLessThan(MEMORY);
    expect(() => check(largest.map((side) => side + 1))).toThrow('cannot fit in memory');
  });
});

test('every preset gives finite values, by every method, on the smallest grids', () => {
  for (const [name, model] of Object.entries(models)) {
    for (const space of model.spaces) {
      const methods = Object.keys(methodsOn(model, space)).filter((one) => one !== 'midpoint');
      const size = [2, 3, 2].slice(0, SPACES.indexOf(space) + 1);
      for (const { settings } of Object.values(offerOf({ model: name, space }).presets)) {
        for (const method of methods) {
          const { values, error } = draw(name, size, settings, { method });
          expect([...values, error].every(Number.isFinite), `${name} ${method}`).toBe(true);
        }
      }
    }
  }
});

test('an error is never shown as smaller than it is', () => {
  expect(accuracyText({ exact: false, error: 0.008961 })).toBe('variogram within 0.897%');
  expect(accuracyText({ exact: true, error: 0 })).toBe('exact');
});
