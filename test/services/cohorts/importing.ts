import { describe, expect, it, vi } from 'vitest';
import { Pool } from '#main/jobs/pool.ts';
import { box, manifest, mask, scan } from '../../support/cohorts.ts';
import { buildDicom, PATIENT_TAGS } from '../../support/dicom-builder.ts';
import { onJob } from '../../support/studio.ts';
import { patternFile, TEXTURE, texturePixels } from '../../support/texture-files.ts';
import {
  A,
  ask,
  B,
  C,
  codes,
  cohortOf,
  cut,
  GIVEN,
  named,
  refusal,
  requestOf,
  shapeOf,
  spareWorkers,
  studio,
  WHOLE,
} from './one-studio.ts';

describe('importing a cohort', () => {
  it('keeps a failed file with its reason, and gives its row to the mended one', async () => {
    const { add, rows } = await cohortOf();
    expect(await add(A, cut(B), C)).toMatchObject({ added: 2, known: 0, failed: 1 });
    const before = await rows();
    expect(before[1]).toMatchObject({ file: 'b.dcm', status: 'failed', imageId: null });
    expect(before[1].failure.code).toBe('truncated-file');
    expect(await add(A, cut(B), C)).toMatchObject({ added: 0, known: 2, failed: 1 });
    expect(await rows()).toEqual(before);
    expect(await add(A, B, C)).toMatchObject({ added: 1, known: 2, failed: 0 });
    expect((await rows()).map(({ id, status }) => [id, status])).toEqual(
      before.map(({ id }) => [id, 'waiting']),
    );
    await add(cut(A));
    expect(await rows()).toHaveLength(4);
    await add(A);
    expect(await rows()).toHaveLength(3);
  });

  it('knows files, masks and series again without decoding them', async () => {
    const slices = [2, 0, 1].map((z) => {
      const tags = {
        '0020000e': ['UI', '2.25.7'],
        '00200032': ['DS', `0\\0\\${z}`],
        '00200037': ['DS', '1\\0\\0\\0\\1\\0'],
      };
      return scan(`ct/${z}.dcm`, 10 + z, { tags });
    });
    const files = [A, mask('a_mask.pgm', box(4, 4)), ...slices];
    const { projectId, add, rows } = await cohortOf(...files);
    expect((await ask('images.list', { projectId })).map(({ header }) => header.frames)).toEqual([
      1, 3,
    ]);
    const run = vi.spyOn(Pool.prototype, 'run');
    expect(await add(...files)).toMatchObject({ added: 0, known: 2 });
    const tasks = new Set(run.mock.calls.map(([name]) => name));
    expect(tasks).toEqual(new Set(['identifySlices', 'digestEntries']));
    expect(await rows()).toHaveLength(2);
  });

  it('keeps both names of one image with a warning, and both images of one name', async () => {
    const { add, get } = await cohortOf(named('x/1.dcm', A), named('y/1.dcm', A));
    await add(named('x/1.dcm', B));
    const cohort = await get();
    expect(cohort.rows.map(codes)).toEqual([['same-image'], ['same-image'], []]);
    expect(cohort.rows[0].warnings[0].message).toContain('y/1.dcm');
    expect(codes(cohort)).toEqual(['same-image']);
    await ask('cohort.update', { rowIds: [cohort.rows[1].id], excluded: true });
    expect(codes(await get())).toEqual([]);
  });

  it('tells the same pixels under another header, once they are measured', async () => {
    const { measure } = await cohortOf(A, B, scan('renamed.dcm', 1, { tags: PATIENT_TAGS }));
    const rows = await measure(WHOLE);
    expect(rows.map((row) => codes(row).includes('same-image'))).toEqual([true, false, true]);
  });

  it('never measures one frame of a mask on another', async () => {
    const stack = (name, ...frames) => ({
      name,
      bytes: buildDicom({
        ...TEXTURE,
        frames: 2,
        pixels: Int16Array.from(frames.flatMap((frame) => [...frame])),
      }),
    });
    const rowsFrom = (top) => texturePixels().map((_, n) => Number(n >= top * TEXTURE.width));
    const files = [
      stack('a.dcm', texturePixels(), texturePixels(0.4, 2)),
      stack('a_mask.dcm', rowsFrom(10), rowsFrom(30)),
    ];
    const { add, measure } = await cohortOf(...files);
    expect(await measure(GIVEN)).toMatchObject([{ status: 'measured' }]);
    expect((await measure({ ...GIVEN, settings: { volume: true } }))[0].failure.code).toBe(
      'mask-size',
    );
    expect((await measure({ ...GIVEN, frame: 1 }))[0].failure.message).toMatch(
      /import the files again/,
    );
    await add(...files);
    const [row] = await measure();
    expect(await requestOf(row)).toMatchObject({ frame: 1, shape: { runs: [30 * 96, 50 * 96] } });
  });

  it('lets a manifest, or the folder above, describe images that are there', async () => {
    const { projectId, add, table, rows } = await cohortOf(B);
    await ask('images.import', { projectId, file: A });
    const ids = await table('id');
    const files = [named('all/a.dcm', A), named('all/b.dcm', B)];
    await add(...files, manifest('image,group,age', 'all/a.dcm,one,61', 'all/b.dcm,two,70'));
    expect(await table('id')).toEqual(ids);
    await ask('cohort.update', { rowIds: ids.flat(), group: 'mine' });
    await add(...files, manifest('image,group,age', 'all/a.dcm,one,62', 'all/b.dcm,three,70'));
    expect(await rows()).toMatchObject([
      { file: 'all/b.dcm', group: 'three' },
      { file: 'all/a.dcm', group: 'mine', columns: { age: '62' } },
    ]);
  });

  it('gives each line of a manifest its row, in whatever order they come again', async () => {
    const head = 'image,group,x,y,width,height';
    const lines = ['a.dcm,lesion,0,0,40,32', 'a.dcm,normal,50,40,40,32'];
    const { add, rows, measure } = await cohortOf(
      A,
      manifest(head, ...lines, 'a.dcm,edge,90,0,40,32'),
    );
    const before = await measure(GIVEN);
    expect(before.map(({ failure }) => failure?.code)).toEqual([
      undefined,
      undefined,
      'region-outside',
    ]);
    await add(A, manifest(head, 'a.dcm,edge,56,0,40,32', lines[1], lines[0]));
    const after = await rows();
    expect(after).toMatchObject([before[0], before[1], { id: before[2].id, status: 'waiting' }]);
    expect(await shapeOf(after[2])).toEqual(box(56, 0));
  });

  it('fails only the row of a bad mask, and measures a changed mask anew', async () => {
    const small = { name: 'a_mask.pgm', bytes: patternFile(() => 1, { width: 9, height: 9 }) };
    const { add, measure, table } = await cohortOf(A, small, B);
    expect((await measure(GIVEN)).map(({ failure }) => failure.code)).toEqual([
      'mask-size',
      'no-region',
    ]);
    expect(await measure(WHOLE)).toMatchObject([{ status: 'measured' }, { status: 'measured' }]);
    await add(A, mask('a_mask.pgm', box(4, 4)));
    const [first] = await measure(GIVEN);
    await add(A, mask('a_mask.pgm', box(30, 30)));
    expect(await table('status')).toEqual([['waiting'], ['failed']]);
    const [second] = await measure();
    expect(second).toMatchObject({ id: first.id, regionId: first.regionId, status: 'measured' });
    expect(second.hurst).not.toBe(first.hurst);
  });

  it('resumes when it has been cancelled', async () => {
    spareWorkers();
    const { projectId, add, table } = await cohortOf();
    onJob(
      studio,
      ({ progress }) => progress > 0,
      ({ id }) => ask('jobs.cancel', { id }),
    );
    expect(await refusal('cohort.import', { projectId, files: [A, B] })).toMatchObject({
      code: 'cancelled',
    });
    expect(await add(A, B)).toMatchObject({ added: 1, known: 1 });
    expect(await table('file')).toEqual([['a.dcm'], ['b.dcm']]);
  });
});
