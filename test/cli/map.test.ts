import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { encodeNpy } from '#main/imaging/writers/npy.ts';
import { greyFrame } from '#shared/raster/frame.ts';
import { drawFrame, mapOf } from '../support/maps.ts';
import { BOX } from '../support/studio.ts';
import { boxMask, TEXTURE, texturePixels } from '../support/texture-files.ts';
import { commandIn } from './command.ts';

function expectWritten(folder, name, shape, { values }) {
  expect(readFileSync(join(folder, name)).equals(encodeNpy({ shape, values }).bytes)).toBe(true);
}

describe('hurst map', () => {
  test('writes the map of a region at the size of the input', async () => {
    const { folder, json } = commandIn({ 'mask.pgm': boxMask(BOX) });
    const [{ rows }] = await Promise.all([
      json('map a.dcm --window 15 --lags 1,2 --roi 8,4,72,64 --out roi.npy'),
      json('map a.dcm --window 15 --lags 1,2 --mask mask.pgm --out mask.npy'),
    ]);
    const map = mapOf(greyFrame(TEXTURE, texturePixels()), {
      window: 15,
      lags: [1, 2],
      shape: BOX,
    });
    expect(rows).toMatchObject([
      { file: 'a.dcm', out: 'roi.npy', defined: 58 * 50, mean: map.summary.mean },
    ]);
    for (const name of ['roi.npy', 'mask.npy']) expectWritten(folder, name, [80, 96], map);
  });

  test('maps a signal, and a chosen frame', async () => {
    const signal = drawFrame('fbm', [200], {});
    const values = Float64Array.from([...texturePixels(0.2), ...texturePixels(0.8)]);
    const { folder, json } = commandIn({
      's.npy': encodeNpy({ shape: [200], values: signal.samples }).bytes,
      'v.npy': encodeNpy({ shape: [2, 80, 96], values }).bytes,
    });
    await Promise.all([json('map s.npy --out hs.npy'), json('map v.npy --frame 1 --out hv.npy')]);
    expectWritten(folder, 'hs.npy', [200], mapOf(signal));
    expectWritten(folder, 'hv.npy', [80, 96], mapOf(greyFrame(TEXTURE, texturePixels(0.8))));
  });

  test('sums a column of increments, and keeps its gap in place', async () => {
    const path = drawFrame('fbm', [200], {}).samples.map((value) => Math.round(1e6 * value));
    const lines = [...path].map(
      (value, n) => `${value},${n === 90 ? '' : value - (path[n - 1] ?? 0)}`,
    );
    const { folder, json } = commandIn({ 's.csv': ['level,step', ...lines].join('\n') });
    const { rows } = await json('map s.csv --column step --series increments --out h.npy');
    expect(rows).toMatchObject([{ column: 'step', series: 'increments', defined: 168 - 33 }]);
    path[90] = NaN;
    expectWritten(folder, 'h.npy', [200], mapOf(greyFrame({ width: 200, height: 1 }, path)));
  });

  test('says what a PNG did to the undefined pixels', async () => {
    const { stdout, stderr } = await commandIn().hurst('map a.dcm --out h.png');
    expect(stdout).toMatch(/a\.dcm +96×80 +33 px.* 40% /);
    expect(stderr).toMatch(/scaled[^]*not finite \(4608\) are written as 0/);
  });

  test.for([
    ['a.dcm --window 32 --out h.npy', 2, /odd number/],
    ['a.dcm --window 81 --out h.npy', 1, /a\.dcm: .*96×80 image. Give 79 or less/],
    ['a.dcm --mask m.pgm --out m.pgm', 2, /overwrite/],
  ])('%s is refused, and writes nothing', async ([line, code, reason]) => {
    const { folder, hurst } = commandIn({ 'm.pgm': boxMask(BOX) });
    const { status, stderr } = await hurst(`map ${line}`);
    expect([status, existsSync(join(folder, 'h.npy'))]).toEqual([code, false]);
    expect(stderr).toMatch(reason);
  });
});
