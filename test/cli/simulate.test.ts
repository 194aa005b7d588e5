import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { encodeNpy } from '#main/imaging/writers/npy.ts';
import { draw } from '../support/laws.ts';
import { drawOn } from '../support/spaces.ts';
import { commandIn, csvRows } from './command.ts';

describe('hurst simulate', () => {
  // prettier-ignore
  test.for([
    ['fbm --size 400x350 --hurst 0.7 --threads 2', ['fbm', [400, 350], { hurst: 0.7 }]],
    ['fbm --space line --size 50 --count 3 --method midpoint', ['fbm', [50], {}, { count: 3, method: 'midpoint' }]],
    ['sheet --size 6x5x4 --hurst 0.2,0.4,0.6', ['sheet', [6, 5, 4], { hurst: [0.2, 0.4, 0.6] }]],
    ['anisotropic --size 20 --half-width 10 --angle -30', ['anisotropic', [20, 20], { halfWidth: 10, angle: -30 }]],
    ['multifractional --size 9 --preset wave', ['multifractional', [9, 9], { hurstFunction: '0.7+0.2*sin(2*pi*x)' }]],
    ['fgn --hurst 0.8', ['fgn', [1024], { hurst: 0.8 }]],
    ['fgn --size 600000', ['fgn', [600000]]],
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
    ['fbm --space sphere --hurst 0.6', 1, /only for H up to 0.5/],
    [
      'fbm --radius 2',
      1,
      /--radius does not apply to the space "plane". It needs --space hyperbolic/,
    ],
    ['fbm --space metric', 1, /Give --from/],
    ['fbm --space tree --points-out p.npy', 1, /no coordinates/],
    ['fbm --from a.dcm --size 4', 2, /cannot be used with/],
    ['fbm --points-out ./f.npy', 2, /overwritten/],
    ['multifractional --hurst-map absent.png', 1, /absent.png/],
    ['multifractional --hurst-map a.dcm --hurst-function x', 2, /cannot be used with/],
  ])('%s is refused, and writes nothing', async ([line, code, reason]) => {
    const { folder, hurst } = commandIn();
    const { status, stderr } = await hurst(`simulate ${line} --out f.npy`);
    expect([status, existsSync(join(folder, 'f.npy'))]).toEqual([code, false]);
    expect(stderr).toMatch(reason);
  });
});

describe('hurst simulate, on other spaces', () => {
  test('takes the method and size of a preset, and writes the points', async () => {
    const { folder, json } = commandIn();
    const { rows } = await json(
      'simulate fbm --space hyperbolic --preset paper --radius 2 --guides 0 --seed 1 --out f.npy --points-out p.npy',
    );
    const { values, set, accuracy } = drawOn(
      'fbm',
      'hyperbolic',
      [100, 100],
      { hurst: 0.45, radius: 2 },
      { method: 'neighbours' },
    );
    expect(rows[0]).toMatchObject({
      method: 'neighbours',
      exact: false,
      covarianceError: accuracy.covarianceError,
    });
    const holds = (name, field) => readFileSync(join(folder, name)).equals(encodeNpy(field).bytes);
    expect(holds('f.npy', { shape: [100, 100], values })).toBe(true);
    expect(holds('p.npy', { shape: [100, 100, 3], values: set.coordinates.values })).toBe(true);
  });

  test('reports what a series loses', async () => {
    const { rows } = await commandIn().json(
      'simulate chordal --size 8x4 --method series --degree 5 --count 2 --out f.csv',
    );
    expect(rows[0]).toMatchObject({ space: 'sphere', truncated: true, shape: [2, 4, 8] });
    expect([rows[0].spectrum.length, rows[0].lostVariance > 0]).toEqual([5, true]);
  });

  test('names the points of a tree, and keeps a run that outlives its file', async () => {
    const { folder, json } = commandIn({ 't.nwk': '(A:1,B:2)r;' });
    const { rows } = await json(
      'simulate fbm --from t.nwk --edge-points 1 --out f.csv --project Trees',
    );
    expect(rows[0]).toMatchObject({ space: 'tree', labels: ['r', 'A', 'B', '', ''] });
    expect(rows[0].source).toEqual({ kind: 'graph', name: 't.nwk', points: 3 });
    expect(csvRows(readFileSync(join(folder, 'f.csv'), 'utf8'))).toHaveLength(5);
    rmSync(join(folder, 't.nwk'));
    expect((await json(`runs rerun ${rows[0].run}`)).rows).toMatchObject([
      { identical: true, imageId: null },
    ]);
  });
});

describe('hurst index', () => {
  const files = {
    'star.nwk': '(A,B,C);',
    'square.txt': 'a b\nb c\nc d\nd a',
    'bad.csv': '0,1\n2,0',
  };

  test('gives each file’s index, and goes on past a refusal', async () => {
    const { status, rows } = await commandIn(files).json('index star.nwk bad.csv square.txt');
    const star = 1 + Math.log2(3 / 2);
    expect(status).toBe(1);
    expect(rows).toMatchObject([
      {
        fractionalIndex: expect.closeTo(star, 6),
        maxHurst: expect.closeTo(star / 2, 6),
        infinite: false,
      },
      { error: { code: 'invalid-space' } },
      { space: 'metric', fractionalIndex: expect.closeTo(1, 6) },
    ]);
  });

  test('finds it infinite on the tips of a star', async () => {
    const { hurst, json } = commandIn(files);
    const [{ stdout }, { rows }] = await Promise.all(
      [hurst, json].map((run) => run('index star.nwk --tips')),
    );
    expect(stdout).toMatch(/3 +infinite +infinite/);
    expect(rows).toMatchObject([
      { points: 3, fractionalIndex: null, maxHurst: null, infinite: true },
    ]);
  });
});
