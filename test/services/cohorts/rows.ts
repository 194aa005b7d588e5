import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { box, manifest, mask, protocolOf, scan, template } from '../../support/cohorts.ts';
import { DEFAULTS } from '../../support/studio.ts';
import { patternFile } from '../../support/texture-files.ts';
import {
  A,
  ask,
  B,
  cohortOf,
  GIVEN,
  requestOf,
  restore,
  shapeOf,
  TEMPLATE,
  trash,
  WHOLE,
} from './one-studio.ts';

describe('the rows of a cohort', () => {
  it('keep an adjusted shape under any protocol, until it is given up', async () => {
    const { measure } = await cohortOf(A, mask('a_mask.pgm', box(4, 4)));
    const [given] = await measure(GIVEN);
    const adjust = (shape) => ask('cohort.adjust', { rowId: given.id, shape });
    const adjusted = await adjust(box(20, 20));
    expect(adjusted).toMatchObject({ adjusted: true, status: 'measured' });
    await expect(adjust(box(90, 0))).rejects.toThrow(/^a.dcm: The region .* reaches outside/);
    expect(await measure(WHOLE)).toEqual([adjusted]);
    expect(await shapeOf(given, TEMPLATE)).toEqual(box(20, 20));
    expect((await requestOf(await adjust(null))).shape).toEqual(box(0, 0, 96, 80));
    expect(await measure(GIVEN)).toEqual([given]);
  });

  it('fail where the template is off the image or flat, and can be adjusted there', async () => {
    const half = { name: 'b.pgm', bytes: patternFile((x, y) => (x < 50 ? 7 : (x * y * y) % 251)) };
    const tiny = {
      name: 'c.pgm',
      bytes: patternFile((x, y) => (x * x * y) % 251, { width: 44, height: 36 }),
    };
    const { measure } = await cohortOf(half, tiny);
    const rows = await measure(TEMPLATE);
    expect(rows.map(({ failure }) => failure.code)).toEqual(['region-constant', 'region-outside']);
    expect(await shapeOf(rows[1])).toEqual(box(8, 8));
    await ask('cohort.adjust', { rowId: rows[0].id, shape: box(52, 8) });
    const relative = protocolOf(template(box(8, 8), 'relative'));
    expect(await measure(relative)).toMatchObject([{ status: 'measured' }, { status: 'measured' }]);
  });

  it('follow what is edited, deleted and restored elsewhere', async () => {
    const { measure, rows, get } = await cohortOf(A, B);
    const [row, other] = await measure(TEMPLATE);
    const first = async () => (await rows())[0];
    for (const [kind, id] of [
      ['run', row.runId],
      ['region', row.regionId],
    ]) {
      await trash(kind, id);
      expect(await first()).toMatchObject({ status: 'waiting', hurst: null, runId: null });
      await restore(kind, id);
      expect(await first()).toEqual(row);
    }
    await trash('image', row.imageId);
    expect(await rows()).toEqual([other]);
    await restore('image', row.imageId);
    expect(await rows()).toEqual([row, other]);

    const { regionId } = row;
    await ask('regions.update', { id: regionId, settings: { lags: [2, 4] } });
    await ask('measure.region', { regionId });
    expect(await first()).toMatchObject({
      status: 'waiting',
      adjusted: false,
      warnings: [{ code: 'own-settings' }],
    });
    expect((await get()).warnings[0].message).toMatch(/^Settings differ in lags: /);
    expect((await measure())[0]).toEqual(row);

    await ask('regions.update', { id: regionId, shape: box(30, 30), name: 'Neck' });
    expect(await first()).toMatchObject({ status: 'waiting', adjusted: true, regionName: 'Neck' });
    const { id: runId, hurst } = await ask('measure.region', { regionId });
    expect(await first()).toMatchObject({ status: 'measured', runId, hurst });

    await trash('region', regionId);
    await trash('image', other.imageId);
    await ask('trash.empty');
    expect(await measure()).toMatchObject([{ id: row.id, adjusted: false, hurst: row.hurst }]);
  });

  it('include ordinary images with the regions drawn on them, but no signal', async () => {
    const { projectId, measure, get, table } = await cohortOf();
    const { image } = await ask('images.import', { projectId, file: A });
    const path = { model: 'fbm', space: 'line', size: [64], seed: 1, count: null, settings: {} };
    await ask('simulate.keep', { projectId, simulation: path, asImage: true });
    expect(await ask('images.list', { projectId })).toHaveLength(2);
    const [{ id }] = await measure(WHOLE);
    expect(await get()).toMatchObject({ hasGivenRegions: false, rows: [{ file: 'a.dcm' }] });
    const draw = (name, shape) =>
      ask('regions.create', { imageId: image.id, name, shape, ...DEFAULTS });
    const [neck] = [await draw('Neck', box(0, 0)), await draw('Shaft', box(50, 40))];
    expect(await get()).toMatchObject({
      hasGivenRegions: true,
      rows: [{ regionName: 'Whole image' }],
    });
    await ask('cohort.update', { rowIds: [id], group: 'one' });
    await measure(GIVEN);
    expect(await table('regionName', 'group', 'status')).toEqual([
      ['Neck', 'one', 'measured'],
      ['Shaft', 'one', 'measured'],
    ]);
    await trash('region', neck.id);
    expect(await table('regionName')).toEqual([['Shaft']]);
  });

  it('are compared and exported, with the failed and the excluded marked', async () => {
    const files = [1, 2, 3, 4, 5].map((n) => scan(`${n}.dcm`, n, { hurst: n < 3 ? 0.2 : 0.7 }));
    const lines = files.map(
      ({ name }, i) => `${name},${i < 2 ? 'rough' : 'lisse é'},0.9,=1+1,-1.5,x`,
    );
    const { projectId, measure } = await cohortOf(
      ...files,
      manifest('image,group,hurst,=sum,T,2024', ...lines, 'lost.dcm,rough,,,,'),
    );
    const rows = await measure(WHOLE);
    await ask('cohort.update', { rowIds: [rows[4].id], excluded: true });
    const { groups } = await ask('cohort.compare', { projectId, quantity: 'hurst', pair: null });
    const compared = groups.flatMap(({ points }) => points.map(({ value }) => value));
    expect(compared.sort()).toEqual(
      rows
        .slice(0, 4)
        .map(({ hurst }) => hurst)
        .sort(),
    );

    const text = Buffer.from((await ask('cohort.export', { projectId })).bytes).toString();
    expect(text.startsWith('\uFEFFfile,')).toBe(true);
    const { data } = Papa.parse(text, { header: true, skipEmptyLines: true });
    expect(data.map(({ hurst }) => hurst)).toEqual(rows.map(({ hurst }) => String(hurst ?? '')));
    expect(data[4]).toMatchObject({
      group: 'lisse é',
      excluded: 'true',
      manifest_hurst: '0.9',
      "'=sum": "'=1+1",
      T: '-1.5',
      2024: 'x',
    });
    expect(data[5]).toMatchObject({ file: 'lost.dcm', status: 'failed', error: 'unreadable-file' });
  });
});
