import { describe, expect, it } from 'vitest';
import { box, manifest, mask } from '../../support/cohorts.ts';
import { patternFile } from '../../support/texture-files.ts';
import { A, ask, B, cohortOf, cut, GIVEN, restore } from './one-studio.ts';

const remove = (...rows) => ask('cohort.remove', { rowIds: rows.map(({ id }) => id) });

describe('removing failed rows', () => {
  it('drops a file that could not be read, and nothing if any row has not failed', async () => {
    const { add, rows } = await cohortOf(A, cut(B));
    const [good, bad] = await rows();
    await expect(remove(bad, good)).rejects.toThrow(/^a.dcm: Only a row that failed/);
    expect(await rows()).toEqual([good, bad]);
    await remove(bad, bad);
    expect(await rows()).toEqual([good]);
    expect(await add(A, cut(B))).toMatchObject({ known: 1, failed: 1 });
  });

  it('puts an image that has no other row in the trash, from where it comes back', async () => {
    const { measure, rows } = await cohortOf(A, mask('a_mask.pgm', box(4, 4)), B);
    const [good, bad] = await measure(GIVEN);
    await remove(bad);
    expect(await rows()).toEqual([good]);
    await restore('image', bad.imageId);
    expect(await rows()).toEqual([good, bad]);
  });

  it('leaves an image’s other regions, and importing again brings the row back', async () => {
    const small = { name: 'a_mask_2.pgm', bytes: patternFile(() => 1, { width: 9, height: 9 }) };
    const files = [A, mask('a_mask_1.pgm', box(4, 4)), small];
    const { add, measure, rows } = await cohortOf(...files);
    const [good, bad] = await measure(GIVEN);
    await remove(bad);
    expect(await rows()).toEqual([good]);
    await add(...files);
    expect(await rows()).toMatchObject([good, { failure: bad.failure }]);
  });

  it('leaves a manifest’s other lines, and gives them none of its regions', async () => {
    const lines = ['image,group,x,y,width,height', 'a.dcm,large,0,0,40,32', 'a.dcm,tiny,0,0,3,3'];
    const { measure, rows } = await cohortOf(A, manifest(...lines));
    const [good, bad] = await measure(GIVEN);
    expect(bad).toMatchObject({ status: 'failed', regionId: expect.any(Number) });
    await remove(bad);
    expect(await rows()).toEqual([good]);
    expect(await ask('trash.list')).toContainEqual(
      expect.objectContaining({ kind: 'region', id: bad.regionId }),
    );
  });
});
