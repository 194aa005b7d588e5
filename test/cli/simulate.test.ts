import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { encodeNpy } from '#main/imaging/writers/npy.ts';
import { draw } from '../support/laws.ts';
import { commandIn } from './command.ts';

describe('hurst simulate', () => {
  // prettier-ignore
  test.for([
    ['fbm --size 400x350 --hurst 0.7 --threads 2', ['fbm', [400, 350], { hurst: 0.7 }]],
    ['fbm --space line --size 50 --count 3 --method midpoint', ['fbm', [50], {}, { count: 3, method: 'midpoint' }]],
    ['sheet --size 6x5x4 --hurst 0.2,0.4,0.6', ['sheet', [6, 5, 4], { hurst: [0.2, 0.4, 0.6] }]],
    ['anisotropic --size 20 --half-width 10 --angle -30', ['anisotropic', [20, 20], { halfWidth: 10, angle: -30 }]],
    ['multifractional --size 9 --preset wave', ['multifractional', [9, 9], { hurstFunction: '0.7+0.2*sin(2*pi*x)' }]],
    ['fgn --hurst 0.8', ['fgn', [1024], { hurst: 0.8 }]],
  ])('%s writes that field', async ([line, request]) => {
    const { folder, json } = commandIn();
    const { status, rows } = await json(`simulate ${line} --seed 1 --out f.npy`);
    const field = draw(...request);
    expect(status).toBe(0);
    expect(rows[0]).toMatchObject({ seed: 1, exact: field.exact, error: field.error, shape: field.shape });
    expect(readFileSync(join(folder, 'f.npy')).equals(encodeNpy(field).bytes)).toBe(true);
  });

  test('reads a map of H, and names it without spelling it out', async () => {
    const values = Float64Array.of(0.2, 0.4, 0.6, 0.8);
    const { json } = commandIn({ 'h.npy': encodeNpy({ shape: [2, 2], values }).bytes });
    const { rows } = await json('simulate multifractional --size 8 --hurst-map h.npy --out f.npy');
    expect(rows[0].settings.hurstMap).toBe('h.npy (2×2)');
    expect(rows[0].notes).toEqual(['H is read from the values of h.npy.']);
  });

  test.for([
    ['poisson --hurst 0.5', 1, /strictly between 0 and 0.5/],
    ['fbm --size 200000', 1, /largest that fits is \d+×\d+/],
    ['multifractional --hurst-map absent.png', 1, /absent.png/],
    ['multifractional --hurst-map a.dcm --hurst-function x', 2, /cannot be used with/],
  ])('%s is refused, and writes nothing', async ([line, code, reason]) => {
    const { folder, hurst } = commandIn();
    const { status, stderr } = await hurst(`simulate ${line} --out f.npy`);
    expect([status, existsSync(join(folder, 'f.npy'))]).toEqual([code, false]);
    expect(stderr).toMatch(reason);
  });
});
