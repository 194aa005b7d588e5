import { describe, expect, it } from 'vitest';
import { box, mask } from '../../support/cohorts.ts';
import { A, ask, B, C, codes, cohortOf, cut, GIVEN, named, trash } from './one-studio.ts';

describe('a large project’s first screenful', () => {
  it('has the rows that the whole cohort starts with, but no word on copies', async () => {
    const masks = [mask('b_mask.pgm', box(4, 4)), mask('b_mask_2.pgm', box(30, 30))];
    const { projectId, measure, rows } = await cohortOf(A, B, ...masks, cut(C), named('d.dcm', B));
    await trash('image', (await measure(GIVEN))[0].imageId);
    const all = await rows();
    expect(all.map(({ file }) => file)).toEqual(['b.dcm', 'b.dcm', 'c.dcm', 'd.dcm']);
    expect(codes(all[0])).toContain('same-image');
    const alone = all.map((row) => ({
      ...row,
      warnings: row.warnings.filter(({ code }) => code !== 'same-image'),
    }));
    const first = (files, imageId) => ask('cohort.firstRows', { projectId, files, imageId });
    expect([await first(2), await first(99)]).toEqual([alone.slice(0, 3), alone]);
    expect(await first(2, all[0].imageId)).toEqual(alone.slice(0, 3));
  });

  it('ends at an image that comes later, and never has another project’s', async () => {
    const { projectId, rows } = await cohortOf(A, B, C);
    const [other] = await (await cohortOf(A)).rows();
    const all = await rows();
    const upTo = ({ imageId }) => ask('cohort.firstRows', { projectId, files: 2, imageId });
    expect([await upTo(all[2]), await upTo(other)]).toEqual([all.slice(1), all.slice(0, 2)]);
  });

  it('has the first images by name', async () => {
    const { projectId } = await cohortOf();
    for (const file of [named('x10', A), named('X9', B), named('x2', C)])
      await ask('images.import', { projectId, file });
    const [ten, nine, two] = await ask('images.list', { projectId });
    expect(await ask('images.list', { projectId, limit: 2 })).toEqual([two, nine]);
    await trash('image', two.id);
    expect(await ask('images.list', { projectId, limit: 2 })).toEqual([nine, ten]);
  });
});
