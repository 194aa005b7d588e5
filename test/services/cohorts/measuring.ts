import { describe, expect, it, vi } from 'vitest';
import { box, protocolOf, scan } from '../../support/cohorts.ts';
import { buildDicom } from '../../support/dicom-builder.ts';
import { DEFAULTS, onJob } from '../../support/studio.ts';
import { TEXTURE, texturePixels } from '../../support/texture-files.ts';
import {
  A,
  ask,
  B,
  codes,
  cohortOf,
  meanwhile,
  named,
  refusal,
  requestOf,
  shapeOf,
  spareWorkers,
  studio,
  TEMPLATE,
  trash,
  WHOLE,
} from './one-studio.ts';

describe('measuring a cohort', () => {
  it('keeps ordinary regions and runs, equal to those of Analyse, once', async () => {
    const { measure, runCount } = await cohortOf(A, B);
    const [row] = await measure(TEMPLATE);
    const measurement = { ...DEFAULTS, shape: box(8, 8) };
    const { hurst, interval, directions } = await ask('measure.preview', {
      imageId: row.imageId,
      measurement,
    });
    const along = (degrees) => directions.find(({ angle }) => angle === degrees).hurst;
    expect(row).toMatchObject({ hurst, interval, horizontal: along(0), vertical: along(90) });
    expect(await ask('regions.list', { imageId: row.imageId })).toMatchObject([
      { id: row.regionId, name: 'Template' },
    ]);
    expect((await ask('measure.region', { regionId: row.regionId })).id).toBe(row.runId);
    expect((await measure(TEMPLATE))[0]).toEqual(row);
    expect(await runCount()).toBe(2);
    await measure(WHOLE);
    expect(await ask('regions.list', { imageId: row.imageId })).toMatchObject([
      { name: 'Whole image' },
    ]);
    expect((await ask('runs.get', { id: row.runId })).regionName).toBe('Template');
  });

  it('gives each detector its own lags or band, and says where that fails', async () => {
    const imager = { '00181164': ['DS', '0.4\\0.4'] };
    const files = [
      scan('a.dcm', 1, { mm: 0.05 }),
      scan('b.dcm', 2, { mm: 0.1 }),
      scan('c.dcm', 3, { tags: imager }),
      scan('d.dcm', 4),
    ];
    const { measure, get } = await cohortOf(...files);
    const rows = await measure({ ...WHOLE, scalesMm: [0.1, 0.4] });
    const lags = await Promise.all(
      rows.slice(0, 3).map(async (row) => (await requestOf(row)).settings.lags),
    );
    expect(lags).toEqual([
      [2, 3, 4, 6, 8],
      [1, 2, 3, 4],
      [1, 2],
    ]);
    expect(rows.map((row) => codes(row).includes('scales-missed'))).toEqual([
      false,
      false,
      true,
      false,
    ]);
    expect(rows[3].failure.code).toBe('no-spacing');
    expect(codes(await get())).toEqual([
      'spacing-differs',
      'spacing-source-differs',
      'scales-missed',
    ]);
    expect((await ask('runs.rerun', { id: rows[0].runId })).identical).toBe(true);

    const [fine, coarse] = await measure({ ...WHOLE, method: 'spectrum', scalesMm: [0.25, 1] });
    for (const { runId } of [fine, coarse]) {
      const { from, to } = (await ask('runs.get', { id: runId })).result.scales;
      expect([from >= 0.25, from < 0.28, to > 0.85, to <= 1]).toEqual([true, true, true, true]);
    }
  });

  it('measures the tissue, the chosen frame and a volume', async () => {
    const pixels = Int16Array.from(
      Array.from({ length: 12 }, (_, z) => [...texturePixels(0.4, z)]).flat(),
    );
    const stack = { name: 'stack.dcm', bytes: buildDicom({ ...TEXTURE, frames: 12, pixels }) };
    const { measure } = await cohortOf(A, stack);
    const tissue = protocolOf('tissue', { frame: 2 });
    const [flat, deep] = await measure(tissue);
    expect(flat.failure.code).toBe('no-such-frame');
    expect(await shapeOf(flat)).toBeNull();
    const { frame, shape } = await requestOf(deep);
    expect([frame, shape.kind]).toEqual([2, 'mask']);
    const [, volume] = await measure({ ...TEMPLATE, frame: 2, settings: { volume: true } });
    expect((await ask('runs.get', { id: volume.runId })).result.axes).toHaveLength(3);
    expect(await shapeOf(deep, tissue)).toEqual(shape);
  });

  it('refuses a protocol that suits no image, and keeps the last', async () => {
    const { projectId, measure, get } = await cohortOf(A);
    expect((await refusal('cohort.measure', { projectId })).message).toMatch(/Choose a protocol/);
    const rows = await measure(WHOLE);
    const protocol = { ...WHOLE, settings: { lags: [3] } };
    expect((await refusal('cohort.measure', { projectId, protocol })).message).toMatch(/^Lags/);
    expect(await get()).toMatchObject({ rows, protocol: { settings: { lags: [1, 2, 3, 4] } } });
  });

  it('is one job, which can be cancelled, resumed and superseded', async () => {
    spareWorkers();
    const files = Array.from({ length: 40 }, (_, i) => named(`${i}.dcm`, A));
    const { projectId, measure, rows, get } = await cohortOf(...files);
    let during;
    onJob(
      studio,
      ({ progress }) => progress > 0,
      ({ id }) => {
        during = Promise.all([get(), ask('jobs.list')]);
        ask('jobs.cancel', { id });
      },
    );
    expect((await refusal('cohort.measure', { projectId, protocol: TEMPLATE })).code).toBe(
      'cancelled',
    );
    expect(await during).toMatchObject([{ running: true }, { length: 1 }]);
    const kept = (await rows()).filter(({ runId }) => runId);
    expect([kept.length > 0, kept.length < 40, (await get()).running]).toEqual([true, true, false]);
    const earlier = refusal('cohort.measure', { projectId });
    const all = await measure();
    expect((await earlier).code).toBe('cancelled');
    expect(all).toEqual(expect.arrayContaining(kept));
    expect(new Set(all.map(({ hurst }) => hurst))).toEqual(new Set([kept[0].hurst]));
  });

  it('marks its jobs with their kind and project, unlike those of one row', async () => {
    const { projectId, add, measure } = await cohortOf();
    const seen = new Map();
    const stop = studio.subscribe(({ jobs }) =>
      jobs.forEach((job) => seen.set(job.id, [job.kind, job.projectId])),
    );
    await add(await ask('cohort.hold', { file: A }));
    const [row] = await measure(WHOLE);
    await ask('cohort.adjust', { rowId: row.id, shape: box(8, 8) });
    stop();
    expect([...seen.values()]).toEqual([
      ['cohort-upload', undefined],
      ['cohort-import', projectId],
      ['cohort-measure', projectId],
      [undefined, undefined],
    ]);
  });

  it('does not overwrite what the user does to a row while it is measured', async () => {
    const { measure, runCount } = await cohortOf(A);
    const [{ regionId, imageId }] = await measure(TEMPLATE);
    meanwhile('measureRow', () => ask('regions.update', { id: regionId, shape: box(30, 30) }));
    const [row] = await measure({ ...TEMPLATE, settings: { order: 1 } });
    expect(await requestOf(row)).toMatchObject({ shape: box(30, 30), settings: { order: 1 } });
    vi.restoreAllMocks();
    meanwhile('measureRow', () => trash('image', imageId));
    expect([await measure(WHOLE), await runCount()]).toEqual([[], 2]);
  });
});

it('saves protocols by name, checked and for all projects', async () => {
  const { id } = await ask('protocols.save', { name: 'Heel', protocol: WHOLE });
  await ask('protocols.save', { name: 'Heel', protocol: TEMPLATE });
  const protocol = { ...WHOLE, scalesMm: [2, 1] };
  expect((await refusal('protocols.save', { name: 'Heel', protocol })).message).toMatch(
    /smaller first/,
  );
  expect(await ask('protocols.list')).toMatchObject([{ id, name: 'Heel', protocol: TEMPLATE }]);
  await ask('protocols.delete', { id });
  expect(await ask('protocols.list')).toEqual([]);
});
