import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { Pool } from '#main/jobs/pool.ts';
import { openStudio } from '#main/services/studio.ts';
import { unseal } from '#shared/errors.ts';
import { scratchFolder } from '../launch/scratch.ts';
import { box, manifest, mask, protocolOf, scan, template } from '../support/cohorts.ts';
import { buildDicom, PATIENT_TAGS } from '../support/dicom-builder.ts';
import { DEFAULTS, onJob, startStudio } from '../support/studio.ts';
import { patternFile, texturePixels, TEXTURE } from '../support/texture-files.ts';

// One studio serves all tests, a project each, as starting its workers takes longer than they do.
const folder = mkdtempSync(join(tmpdir(), 'hurst cohorts '));
const studio = openStudio(folder);
afterAll(() => studio.close().then(() => rmSync(folder, { recursive: true })));
afterEach(() => vi.restoreAllMocks());
const ask = async (name, input = {}) => unseal(await studio.call(name, input));
const refusal = async (name, input) => (await studio.call(name, input)).error;

async function cohortOf(...files) {
  const { id: projectId } = await ask('projects.create');
  const cohort = {
    projectId,
    add: (...files) => ask('cohort.import', { projectId, files }),
    get: () => ask('cohort.get', { projectId }),
    rows: async () => (await cohort.get()).rows,
    table: async (...keys) => (await cohort.rows()).map((row) => keys.map((key) => row[key])),
    async measure(protocol) {
      await ask('cohort.measure', { projectId, protocol });
      return cohort.rows();
    },
    runCount: async () => (await ask('runs.list', { projectId })).total,
  };
  if (files.length > 0) await cohort.add(...files);
  return cohort;
}

const [A, B, C] = ['a.dcm', 'b.dcm', 'c.dcm'].map((name, i) => scan(name, i + 1));
const cut = (file) => ({ ...file, bytes: file.bytes.subarray(0, 2000) });
const named = (name, file) => ({ ...file, name });
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const shapeOf = ({ id }, protocol) => ask('cohort.shape', { rowId: id, protocol });
const requestOf = async ({ runId }) => (await ask('runs.get', { id: runId })).request;
const trash = (kind, id) => ask('trash.put', { items: [{ kind, id }] });
const restore = (kind, id) => ask('trash.restore', { items: [{ kind, id }] });
const [WHOLE, GIVEN, TEMPLATE] = ['whole', 'given', template(box(8, 8))].map((r) => protocolOf(r));

/** Runs `act` once, after a worker has done the task and before its result is kept. */
function meanwhile(task, act) {
  const { run } = Pool.prototype;
  let acted = false;
  vi.spyOn(Pool.prototype, 'run').mockImplementation(async function (name, ...rest) {
    const result = await run.call(this, name, ...rest);
    if (name !== task || acted) return result;
    acted = true;
    await act();
    return result;
  });
}

/** A cancelled task then runs to its end, as a worker that is stopped takes a second to replace. */
function spareWorkers() {
  const { run } = Pool.prototype;
  vi.spyOn(Pool.prototype, 'run').mockImplementation(function (name, input) {
    return run.call(this, name, input);
  });
}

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
    expect(run.mock.calls.filter(([name]) => /decode|readRegion/.test(name))).toEqual([]);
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

describe('uploads that wait for their import', () => {
  const spooled = (home) =>
    readdirSync(join(home, 'uploads')).map((name) => join(home, 'uploads', name));

  it('are private, and gone after it, even if it fails', async () => {
    const { add, table } = await cohortOf();
    const file = await ask('cohort.hold', {
      file: scan('Zephyrine.dcm', 1, { tags: PATIENT_TAGS }),
    });
    expect(await ask('cohort.hold', { file })).toEqual(file);
    expect(
      spooled(folder).map((path) => [statSync(path).mode & 0o777, /Zephyrine/.test(path)]),
    ).toEqual([[0o600, false]]);
    await add(file);
    expect([await table('status'), spooled(folder)]).toEqual([[['waiting']], []]);
    await expect(add(file)).rejects.toThrow('Choose the file again');
    const files = [await ask('cohort.hold', { file: A })];
    expect(await refusal('cohort.import', { projectId: 9999, files })).toMatchObject({
      code: 'not-found',
    });
    expect([spooled(folder), await ask('jobs.list')]).toEqual([[], []]);
  });

  it('are gone on closing and after a crash, but stay while their process runs', async () => {
    const [dead, alive] = [2 ** 22 + 1, process.ppid].map((pid) => `uploads/${pid}-0-0`);
    const home = scratchFolder({ [dead]: 'x', [alive]: 'x' });
    const own = startStudio(home);
    expect(existsSync(join(home, dead))).toBe(false);
    await own.ask('cohort.hold', { file: A });
    startStudio(home);
    expect(spooled(home)).toHaveLength(2);
    await own.studio.close();
    expect(spooled(home)).toEqual([join(home, alive)]);
  });
});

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
