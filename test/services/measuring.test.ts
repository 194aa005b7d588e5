import { describe, expect, it } from 'vitest';
import { greyFrame } from '#shared/raster/frame.ts';
import { estimateOf } from '../support/fields.ts';
import { BOX, DEFAULTS, startStudio, startWithRegion } from '../support/studio.ts';
import { boxMask, patternFile, TEXTURE, texturePixels } from '../support/texture-files.ts';

const MOVED = { ...BOX, x: 20 };

describe('measuring a region', () => {
  it("keeps the estimator's result with all that decides it, once", async () => {
    const { ask, image, region } = await startWithRegion();
    const result = estimateOf(greyFrame(TEXTURE, texturePixels()), { shape: BOX });
    const measurement = { shape: BOX, ...DEFAULTS };
    expect(await ask('measure.preview', { imageId: image.id, measurement })).toEqual(result);
    const { curves } = await ask('measure.curves', { imageId: image.id, measurement });
    expect(curves).toHaveLength(4);
    expect((await ask('runs.list')).total).toBe(0);

    const measure = () => ask('measure.region', { regionId: region.id });
    const [run, twin] = await Promise.all([measure(), measure()]);
    expect(run).toMatchObject({
      result,
      request: { shape: BOX, settings: { order: 2, lags: [1, 2, 3, 4] } },
      inputSha256: image.sha256,
      appVersion: (await ask('app.info')).version,
    });
    expect([twin, await measure()]).toEqual([run, run]);
  });

  it('keeps the earlier runs of a region that has moved', async () => {
    const { ask, region } = await startWithRegion();
    const before = await ask('measure.region', { regionId: region.id });
    await ask('regions.update', { id: region.id, shape: MOVED });
    const after = await ask('measure.region', { regionId: region.id });
    const listed = async (query) => (await ask('runs.list', query)).runs.map(({ id }) => id);
    expect(await listed({})).toEqual([after.id, before.id]);
    expect(await listed({ latest: true })).toEqual([after.id]);
    expect(await listed({ offset: 1, limit: 1 })).toEqual([before.id]);
    await ask('regions.update', { id: region.id, shape: BOX });
    expect(await listed({ latest: true })).toEqual([before.id]);
    await ask('trash.put', { items: [{ kind: 'region', id: region.id }] });
    expect(await listed({ latest: true })).toEqual([after.id, before.id]);
  });

  it('records what was measured, under the new name, if it is edited meanwhile', async () => {
    const { ask, region } = await startWithRegion();
    const measuring = ask('measure.region', { regionId: region.id });
    await ask('regions.update', { id: region.id, name: 'Shaft', shape: MOVED });
    expect(await measuring).toMatchObject({ regionName: 'Shaft', request: { shape: BOX } });
    expect((await ask('runs.list', { latest: true })).total).toBe(0);
  });

  it.each(['region', 'image', 'project'])('keeps no run if the %s goes meanwhile', async (kind) => {
    const { ask, refusal, region, ...others } = await startWithRegion();
    const measuring = refusal('measure.region', { regionId: region.id });
    await ask('trash.put', { items: [{ kind, id: { region, ...others }[kind].id }] });
    await ask('trash.empty');
    expect(await measuring).toMatchObject({ code: 'not-found' });
    expect((await ask('runs.list')).total).toBe(0);
  });
});

describe('a region', () => {
  it('keeps both of two edits that arrive together', async () => {
    const { ask, image, region } = await startWithRegion();
    const edits = [{ name: 'Shaft' }, { shape: MOVED }];
    await Promise.all(edits.map((edit) => ask('regions.update', { id: region.id, ...edit })));
    expect(await ask('regions.list', { imageId: image.id })).toEqual([
      { ...region, name: 'Shaft', shape: MOVED },
    ]);
  });

  it('stays as it was after an edit that is refused', async () => {
    const { ask, refusal, image, region } = await startWithRegion();
    const edit = (changes) => refusal('regions.update', { id: region.id, ...changes });
    expect(await edit({ shape: { ...BOX, x: 25 } })).toEqual({
      code: 'region-outside',
      message: expect.stringMatching(/^texture\.dcm: .* outside the 96×80 image/),
    });
    expect((await edit({ frame: 1 })).code).toBe('no-such-frame');
    expect((await edit({ method: 'guess' })).code).toBe('invalid-parameter');
    expect((await edit({ settings: { lags: [1] } })).code).toBe('invalid-parameter');
    expect(await ask('regions.list', { imageId: image.id })).toEqual([region]);
  });

  it("can be a mask, of the image's size only", async () => {
    const { ask, refusal, image, region } = await startWithRegion();
    const input = (bytes) => ({ imageId: image.id, file: { name: 'm.pgm', bytes }, ...DEFAULTS });
    const mask = await ask('regions.importMask', input(boxMask(BOX)));
    const hurstOf = async ({ id }) => (await ask('measure.region', { regionId: id })).hurst;
    expect(await hurstOf(mask)).toBeCloseTo(await hurstOf(region), 12);
    const turned = patternFile(() => 1, { width: 80, height: 96 });
    expect(await refusal('regions.importMask', input(turned))).toEqual({
      code: 'mask-size',
      message: expect.stringMatching(/^m\.pgm: The mask is 80×96 but the image is 96×80/),
    });
  });
});

describe('rerunning', () => {
  it('gives identical numbers after a restart, wherever the region now is', async () => {
    const first = await startWithRegion();
    const original = await first.ask('measure.region', { regionId: first.region.id });
    await first.ask('regions.update', { id: first.region.id, shape: MOVED });
    await first.studio.close();
    const { run, identical } = await startStudio(first.folder).ask('runs.rerun', {
      id: original.id,
    });
    expect(identical).toBe(true);
    expect(run).toMatchObject({ id: original.id + 1, result: original.result });
  });

  it('outlasts the deletion of its region, but needs its image', async () => {
    const { ask, refusal, image, region } = await startWithRegion();
    const { id } = await ask('measure.region', { regionId: region.id });
    const rerunning = ask('runs.rerun', { id });
    await ask('trash.put', { items: [{ kind: 'region', id: region.id }] });
    await ask('trash.empty');
    expect(await rerunning).toMatchObject({ identical: true, run: { regionId: null } });
    await ask('trash.put', { items: [{ kind: 'image', id: image.id }] });
    expect((await refusal('runs.rerun', { id })).message).toMatch(/texture\.dcm has been deleted/);
  });
});
