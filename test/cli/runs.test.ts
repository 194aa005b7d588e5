import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PATIENT_TAGS } from '../support/dicom-builder.ts';
import { startStudio, textOfFolder } from '../support/studio.ts';
import { patternFile, textureFile, texturePixels } from '../support/texture-files.ts';
import { commandIn, csvRows } from './command.ts';

describe('--project', () => {
  it('is the only way that anything is stored, and a failed input stores nothing', async () => {
    const { home, hurst } = commandIn();
    const calls = {
      'inspect a.dcm': 0,
      'estimate a.dcm': 0,
      'convert a.dcm --out a.npy': 0,
      'simulate fbm --size 16 --out b.npy': 0,
      runs: 0,
      'runs show 1': 1,
      'estimate a.dcm --roi 90,0,10,10 --project P': 1,
    };
    for (const [call, status] of Object.entries(calls)) {
      expect([(await hurst(call)).status, existsSync(home)], call).toEqual([status, false]);
    }
  });

  it('keeps images and runs in input order, where the window finds them', async () => {
    const slow = patternFile((x, y) => (x * x * y) % 251, { width: 1500, height: 1500 });
    const { home, json } = commandIn({ 'in/slow.pgm': slow, flat: patternFile(() => 7) });
    const { rows } = await json('estimate in/slow.pgm flat a.dcm --project Bone');
    expect(rows.map(({ run }) => run)).toEqual([1, undefined, 2]);
    expect((await json('estimate a.dcm --project Bone')).rows).toEqual([rows[2]]);

    const { ask } = startStudio(home);
    expect(await ask('projects.list')).toMatchObject([{ name: 'Bone', runCount: 2 }]);
    const images = await ask('images.list', { projectId: 1 });
    expect(images.map(({ name }) => name)).toEqual(['slow.pgm', 'a.dcm']);
    const [region] = await ask('regions.list', { imageId: images[1].id });
    expect(await ask('measure.region', { regionId: region.id })).toMatchObject({
      id: 2,
      regionName: 'Whole image',
      hurst: rows[2].hurst,
    });
  });

  it('prints and stores no identifier from a DICOM header', async () => {
    const scan = textureFile({ tags: PATIENT_TAGS });
    const { folder, home, hurst } = commandIn({ scan, cut: scan.subarray(0, 2000) });
    const calls = ['inspect scan cut', 'estimate scan cut --project P', 'runs show 1'];
    let text = '';
    for (const call of [...calls, 'convert scan --out out.tif']) {
      const { stdout, stderr } = await hurst(call, '--json');
      expect(stdout).toContain('"scan"');
      text += stdout + stderr;
    }
    text += textOfFolder(home) + readFileSync(join(folder, 'out.tif'), 'latin1');
    expect(Object.values(PATIENT_TAGS).filter(([, value]) => text.includes(value))).toEqual([]);
  });

  it('gives status 1 and the cause when the database cannot be used', async () => {
    const { json } = commandIn({ 'home/studio.sqlite': 'Dear diary. '.repeat(99) });
    const { status, rows } = await json('estimate a.dcm --project P');
    expect([status, rows[0].error.code]).toEqual([1, 'database']);
  });
});

describe('hurst runs', () => {
  async function withTwoRuns() {
    const command = commandIn({ 'b.dcm': textureFile({ pixels: texturePixels(0.7, 2) }) });
    const [first] = (await command.json('estimate a.dcm --roi 8,4,72,64 --project Bone')).rows;
    await command.hurst('estimate b.dcm --project Breast');
    return { ...command, first };
  }

  it('lists, filters and shows', async () => {
    const { hurst, json, first } = await withTwoRuns();
    const ids = async (call) => (await json(call)).rows.map(({ id }) => id);
    expect(await ids('runs')).toEqual([2, 1]);
    expect(await ids('runs list --project Bone')).toEqual([1]);
    expect(await ids('runs list --search B.DCM')).toEqual([2]);
    expect((await hurst('runs')).stdout).toMatch(/^1 .* Bone +a\.dcm +Rectangle +variations/m);
    expect((await hurst('runs show 1')).stdout).toContain('Rectangle (rectangle 8,4,72,64)');
    expect((await json('runs show 1')).rows).toMatchObject([{ result: { hurst: first.hurst } }]);
    for (const call of ['runs show 3', 'runs list --project Lung']) {
      expect(await json(call)).toMatchObject({
        status: 1,
        rows: [{ error: { code: 'not-found' } }],
      });
    }
  });

  it('reruns and exports', async () => {
    const { folder, hurst, json, first } = await withTwoRuns();
    const again = { id: 3, identical: true, hurst: first.hurst };
    expect((await json('runs rerun 1')).rows).toMatchObject([again]);
    expect(csvRows((await hurst('runs export --project Bone')).stdout)).toMatchObject([
      { run: '3' },
      { run: '1', image: 'a.dcm', hurst: String(first.hurst), x: '8', height: '64' },
    ]);
    await hurst('runs export 2 1 --out runs.json');
    const written = JSON.parse(readFileSync(join(folder, 'runs.json'), 'utf8'));
    expect(written).toMatchObject([{ id: 2 }, { id: 1 }]);
  });

  it('reruns a simulation to the same values', async () => {
    const { json } = commandIn();
    const { rows } = await json('simulate fbm --size 32 --out f.npy --project Fields');
    expect((await json(`runs rerun ${rows[0].run}`)).rows).toMatchObject([
      { kind: 'simulation', identical: true, request: { seed: rows[0].seed } },
    ]);
  });
});
