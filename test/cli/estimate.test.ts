import { describe, expect, it } from 'vitest';
import { greyFrame } from '#shared/raster/frame.ts';
import { buildDicom } from '../support/dicom-builder.ts';
import { estimateOf } from '../support/fields.ts';
import { hasPublicImages, publicImage, publicTable } from '../support/public-images.ts';
import { BOX } from '../support/studio.ts';
import {
  boxMask,
  patternFile,
  TEXTURE,
  textureFile,
  texturePixels,
} from '../support/texture-files.ts';
import { commandIn, csvRows } from './command.ts';

const expected = (options, pixels = texturePixels()) =>
  estimateOf(greyFrame(TEXTURE, pixels), options);

describe('hurst estimate', () => {
  it('prints the whole estimate as JSON', async () => {
    const { status, stderr, rows } = await commandIn().json('estimate a.dcm');
    expect([status, stderr]).toEqual([0, '']);
    expect(rows).toEqual([{ file: 'a.dcm', frame: 0, ...expected() }]);
    const promised = 'file method hurst interval dimension directions anisotropy warnings';
    expect(Object.keys(rows[0])).toEqual(expect.arrayContaining(promised.split(' ')));
    expect(rows[0].directions.map(({ angle }) => angle)).toEqual([0, 45, 90, 135]);
  });

  const points = [5, 5, 90, 10, 40, 75];
  const polygon = { kind: 'polygon', points: [0, 2, 4].map((i) => points.slice(i, i + 2)) };

  it.each([
    ['--roi 8,4,72,64 --order 1 --lags 4,1', { shape: BOX, settings: { order: 1, lags: [1, 4] } }],
    ['--mask m.pgm --filter daubechies4', { shape: BOX, settings: { filter: 'daubechies4' } }],
    ['--ellipse 8,4,72,64', { shape: { ...BOX, kind: 'ellipse' } }],
    [
      `--polygon ${points} --filter -1,3,-3,1`,
      { shape: polygon, settings: { filter: [-1, 3, -3, 1] } },
    ],
  ])('heeds %s', async (flags, options) => {
    const { rows } = await commandIn({ 'm.pgm': boxMask(BOX) }).json(`estimate a.dcm ${flags}`);
    expect(rows[0].hurst).toBeCloseTo(expected(options).hurst, 12);
  });

  it('measures the frame that is asked for, in mm where the spacing is known', async () => {
    const second = texturePixels(0.8, 2);
    const pixels = Int16Array.from([...texturePixels(), ...second]);
    const stack = textureFile({ pixels, frames: 2, tags: { '00280030': ['DS', '0.2\\0.1'] } });
    const { rows } = await commandIn({ stack }).json('estimate stack a.dcm --frame 1');
    expect(rows).toMatchObject([
      { frame: 1, ...expected({ pixelSpacingMm: [0.2, 0.1], frames: 2 }, second) },
      { error: { code: 'no-such-frame' } },
    ]);
  });

  it('prints a table, with warnings on standard error', async () => {
    const { status, stdout, stderr } = await commandIn().hurst('estimate a.dcm --roi 0,0,32,32');
    const { hurst } = expected({ shape: { ...BOX, x: 0, y: 0, width: 32, height: 32 } });
    expect(status).toBe(0);
    expect(stdout).toMatch(
      new RegExp(`^file +H +95% interval.*\na.dcm +${hurst.toFixed(3)} .*\n$`),
    );
    expect(stderr).toMatch(/^warning: a\.dcm: The region is small/m);
  });

  it('prints CSV, in which a failed file keeps its row and a name is no formula', async () => {
    const { hurst } = commandIn({ '=1+1': textureFile() });
    const { status, stdout } = await hurst('estimate absent =1+1 --csv');
    expect(status).toBe(1);
    expect(csvRows(stdout)).toMatchObject([
      { file: 'absent', hurst: '', error: expect.stringContaining('no such file') },
      { file: "'=1+1", frame: '0', hurst: String(expected().hurst), error: '' },
    ]);
  });

  const BAD = {
    cut: [textureFile().subarray(0, 5000), 'truncated-file'],
    empty: ['', 'empty-file'],
    words: ['Scanned in March.', 'unknown-format'],
    plan: [buildDicom(TEXTURE), 'no-pixels'],
    vast: ['P5 20000 20000 255\n', 'too-large'],
    flat: [patternFile(() => 7), 'region-constant'],
    narrow: [patternFile((x, y) => x * y, { width: 40, height: 80 }), 'region-outside'],
  };

  it.each(['', ' --project P'])('names each bad file and goes on, in order%s', async (flags) => {
    const names = Object.keys(BAD);
    const { json } = commandIn(Object.fromEntries(names.map((name) => [name, BAD[name][0]])));
    const call = `estimate a.dcm ${names.join(' ')} a.dcm --roi 8,4,72,64${flags}`;
    const { status, stderr, rows } = await json(call);
    const good = expect.objectContaining({ file: 'a.dcm', hurst: expected({ shape: BOX }).hurst });
    const failures = names.map((file) => ({
      file,
      error: { code: BAD[file][1], message: expect.stringMatching(new RegExp(`^${file}: \\w`)) },
    }));
    expect([status, rows]).toEqual([1, [good, ...failures, good]]);
    expect(stderr.match(/(?<=^error: )\w+/gm)).toEqual(names);
  });

  it.each([
    [
      'mask-size',
      /is 80×96 but the image is 96×80/,
      patternFile(() => 1, { width: 80, height: 96 }),
    ],
    ['region-empty', /zero everywhere/, patternFile(() => 0)],
  ])('names the image and the mask on %s', async (code, cause, mask) => {
    const { status, rows } = await commandIn({ mask }).json('estimate a.dcm --mask mask');
    expect([status, rows[0].error.code]).toEqual([1, code]);
    expect(rows[0].error.message).toMatch(/^a\.dcm: mask: /);
    expect(rows[0].error.message).toMatch(cause);
  });
});

describe.skipIf(!hasPublicImages)('hurst estimate on the public images', () => {
  it.each(publicTable('regions.json'))(
    'matches NumPy on $file, order $order, lags $lags',
    async ({ file, roi, order, lags, hurstByAngle }) => {
      const call = `estimate --roi ${roi} --order ${order} --lags ${lags}`;
      const { rows } = await commandIn().json(call, publicImage(file));
      expect(rows[0].directions).toHaveLength(4);
      for (const { angle, hurst } of rows[0].directions) {
        expect(Math.abs(hurst - hurstByAngle[angle]), `${angle}°`).toBeLessThan(1e-6);
      }
    },
  );
});
