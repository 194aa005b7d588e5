import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { patternFile, textureFile } from '../support/texture-files.ts';
import { commandIn } from './command.ts';

/** Two frames of 3×2, whose values are 2 · sample − 10. */
const small = textureFile({
  ...{ width: 3, height: 2, frames: 2 },
  pixels: Int16Array.of(-3, 0, 1, 2, 3, 9, 11, 12, 13, 14, 15, 16),
  tags: { '00280030': ['DS', '0.2\\0.1'], '00281052': ['DS', '-10'], '00281053': ['DS', '2'] },
});

function readNpy(folder, name) {
  const bytes = readFileSync(join(folder, name));
  const start = 10 + bytes.readUInt16LE(8);
  const values = [...new Float64Array(new Uint8Array(bytes.subarray(start)).buffer)];
  return { header: bytes.toString('latin1', 10, start), values };
}

describe('hurst inspect', () => {
  it('describes each file, and goes on past one that fails', async () => {
    const { status, rows } = await commandIn({ small }).json('inspect absent small');
    expect(status).toBe(1);
    expect(rows).toMatchObject([
      { file: 'absent', error: { code: 'unreadable-file' } },
      {
        ...{ file: 'small', format: 'dicom', width: 3, height: 2, frames: 2, lossy: false },
        ...{ pixelSpacingMm: [0.2, 0.1], photometric: 'MONOCHROME2', min: -16, max: 8, mean: -6 },
      },
    ]);
  });

  it.skipIf(process.platform === 'win32')('lets no name steer the terminal', async () => {
    const name = 'a\u001b[2J\nb';
    const { hurst } = commandIn({ [name]: patternFile(() => 7) });
    const { stdout, stderr } = await hurst('inspect', name, `${name}c`);
    expect(stdout).toMatch(/^a \[2J b +pgm +96×80 +1 +unknown/m);
    expect(stderr).toMatch(/^error: a \[2J bc: /);
  });
});

describe('hurst convert', () => {
  it("writes a frame's values as float64, rows first", async () => {
    const { folder, json } = commandIn({ small });
    const { rows } = await json('convert small --frame 1 --out out.npy');
    expect(rows).toMatchObject([{ file: 'small', out: 'out.npy', frame: 1, width: 3, height: 2 }]);
    const { header, values } = readNpy(folder, 'out.npy');
    expect(header).toMatch(/'<f8'.*'fortran_order': False.*\(2, 3\)/);
    expect(values).toEqual([12, 14, 16, 18, 20, 22]);
  });

  it('harms no file when it fails', async () => {
    const { folder, hurst, json } = commandIn({ 'old.npy': 'kept' });
    expect((await hurst('convert a.dcm --frame 1 --out old.npy')).status).toBe(1);
    expect((await hurst('convert old.npy --out ./old.npy')).status).toBe(2);
    const { rows } = await json('convert a.dcm --out absent/new.npy');
    expect(rows[0].error.code).toBe('unwritable-file');
    expect(readFileSync(join(folder, 'old.npy'), 'utf8')).toBe('kept');
    expect(readdirSync(folder)).toEqual(['a.dcm', 'old.npy']);
  });
});

describe('hurst simulate fbm', () => {
  it('writes the field that its seed decides, with the H that was asked for', async () => {
    const { folder, json } = commandIn();
    const simulate = (flags) => json(`simulate fbm --hurst 0.3 --size 96x64 ${flags}`);
    const { rows } = await simulate('--seed 5 --out a.npy');
    expect(rows).toMatchObject([
      { model: 'fbm', seed: 5, method: expect.any(String), exact: true, error: 0 },
    ]);
    await Promise.all([simulate('--seed 5 --out b.npy'), simulate('--seed 6 --out c.npy')]);
    const [a, b, c] = ['a.npy', 'b.npy', 'c.npy'].map((name) => readNpy(folder, name));
    expect(a.header).toContain('(64, 96)');
    expect(b.values).toEqual(a.values);
    expect(c.values).not.toEqual(a.values);
    const [{ hurst, standardError }] = (await json('estimate a.npy')).rows;
    expect(Math.abs(hurst - 0.3)).toBeLessThan(4 * standardError);
  });

  it('refuses a field that does not exist with status 1, and writes nothing', async () => {
    const { folder, json } = commandIn();
    const { status, rows } = await json('simulate fbm --hurst 1.5 --out f.npy');
    expect([status, rows[0].error.message]).toEqual([1, expect.any(String)]);
    expect(readdirSync(folder)).toEqual(['a.dcm']);
  });
});

describe('hurst serve', () => {
  it.skipIf(process.platform === 'win32')('prints its address, and stops cleanly', async () => {
    const { home, start } = commandIn();
    const child = start('serve');
    const address = String(await once(child.stdout, 'data')).trim();
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\w+\/$/);
    expect(await (await fetch(address)).text()).toContain('<html');
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(readdirSync(home)).toEqual(['studio.sqlite']);
  });
});

describe('the exit status', () => {
  it.each(['--help', '--version'])('is 0 for %s', async (call) => {
    const outcome = await commandIn().hurst(call);
    expect(outcome).toEqual({ status: 0, stdout: expect.stringMatching(/\w/), stderr: '' });
  });

  it.each([
    ['measure a.dcm', /unknown command/],
    ['estimate', /missing required argument/],
    ['estimate a.dcm --roi 1,2,3', /x,y,w,h/],
    ['estimate a.dcm --roi 0,0,9,9 --mask a.dcm', /cannot be used with/],
    ['estimate a.dcm --lags 2', /at least two/],
    ['estimate a.dcm --method guess', /variations/],
    ['estimate a.dcm --json --csv', /cannot be used with/],
    ['inspect a.dcm --frame -1', /whole number/],
    ['convert a.dcm --out a.gif', /must end in/],
    ['runs export 1 --project P', /not both/],
    ['serve --port 70000', /0 to 65535/],
  ])('is 2 for %s', async (call, cause) => {
    const outcome = await commandIn().hurst(call);
    expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
  });
});
