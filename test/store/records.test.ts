import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openDatabase } from '#main/store/database.ts';
import { readFrame } from '#main/store/frames.ts';
import { addImage, listImages } from '#main/store/images.ts';
import { createProject, listProjects, renameProject } from '#main/store/projects.ts';
import { reclaimSpace } from '#main/store/reclaim.ts';
import { createRegion, listRegions } from '#main/store/regions.ts';
import { addRun, annotateRun, getRun } from '#main/store/runs.ts';
import { emptyTrash, listTrash, putInTrash, restoreFromTrash, sweep } from '#main/store/trash.ts';
import { noProgress } from '#shared/progress.ts';
import { bytesOf, greyFrame, SAMPLE_ARRAYS } from '#shared/raster/frame.ts';
import { scratchFolder } from '../launch/scratch.ts';
import { BOX, DEFAULTS, textOfFolder } from '../support/studio.ts';

const SIZE = { width: 700, height: 500 };
const ramp = (Samples) =>
  greyFrame(
    SIZE,
    new Samples(SIZE.width * SIZE.height).map((_, n) => n / 3 - 1000),
  );

async function filled(frames = [ramp(Float64Array)]) {
  const db = openDatabase(join(scratchFolder(), 'studio.sqlite'));
  onTestFinished(() => db.close());
  const projectId = createProject(db, 'Bone').id;
  const header = { ...SIZE, frames: frames.length };
  const fresh = { projectId, name: 'hip.dcm', sha256: 'a1', header, frames };
  const { image } = await addImage(db, fresh, noProgress);
  const region = createRegion(db, { imageId: image.id, name: 'Neck', shape: BOX, ...DEFAULTS });
  const run = addRun(db, {
    ...{ kind: 'estimate', projectId, imageId: image.id, regionId: region.id },
    ...{ imageName: image.name, regionName: region.name, inputSha256: 'a1' },
    ...{ request: region, result: { hurst: 0.3 } },
  });
  const item = (kind) => [{ kind, id: 1 }];
  return { db, fresh, image, region, run, item };
}

const count = (db, table) => db.prepare(`SELECT count(*) FROM ${table}`).pluck().get();
const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();

describe('pixels', () => {
  it('come back as they went in, for every type of sample', async () => {
    const frames = Object.values(SAMPLE_ARRAYS).map((Samples) => ({ ...ramp(Samples), slope: 2 }));
    const { db, image } = await filled(frames);
    for (const [index, { samples, ...layout }] of frames.entries()) {
      const read = await readFrame(db, image, index);
      expect(read).toMatchObject(layout);
      expect(read.samples.constructor).toBe(samples.constructor);
      expect(Buffer.compare(bytesOf(read.samples), bytesOf(samples))).toBe(0);
    }
  });

  it('are refused, and never padded, if a piece is lost', async () => {
    const { db, image } = await filled();
    db.exec('DELETE FROM frame_chunks WHERE start > 0');
    await expect(readFrame(db, image, 0)).rejects.toThrow(/pixels are missing/);
  });

  it('keep their image out of sight until the last is written', async () => {
    const { db, fresh } = await filled();
    const seen = new Set();
    await addImage(db, { ...fresh, sha256: 'b2' }, () => seen.add(listImages(db, 1).length));
    expect([...seen, listImages(db, 1).length]).toEqual([1, 2]);
  });

  it('are kept once when the same file arrives twice at a time', async () => {
    const { db, fresh } = await filled();
    const add = () => addImage(db, { ...fresh, sha256: 'b2' }, noProgress);
    const [first, second] = await Promise.all([add(), add()]);
    expect([first.known, second.known, second.image]).toEqual([false, true, first.image]);
    await reclaimSpace(db);
    expect(count(db, 'frames')).toBe(2);
  });

  it('stop being written when their project is deleted for good', async () => {
    const { db, fresh, item } = await filled();
    const adding = addImage(db, { ...fresh, sha256: 'b2' }, noProgress);
    putInTrash(db, item('project'));
    emptyTrash(db);
    await expect(adding).rejects.toThrow(/no project 1/);
    await reclaimSpace(db);
    expect(count(db, 'frame_chunks')).toBe(0);
  });
});

describe('a run', () => {
  it('cannot be changed, even in SQL, but for its tags and note', async () => {
    const { db, run } = await filled();
    const fixed = 'project_id image_name kind method created_at app_version input_sha256';
    for (const column of [...fixed.split(' '), 'request', 'result']) {
      expect(() => db.exec(`UPDATE runs SET ${column} = '1'`), column).toThrow(/cannot be changed/);
    }
    annotateRun(db, { id: run.id, tags: ['left', 'left', 'pilot'] });
    annotateRun(db, { id: run.id, note: 'Blurred' });
    expect(getRun(db, run.id)).toEqual({ ...run, tags: ['left', 'pilot'], note: 'Blurred' });
  });
});

describe('the trash', () => {
  it('hides all that a project holds, and brings it all back', async () => {
    const { db, image, region, run, item } = await filled();
    putInTrash(db, item('project'));
    expect([listProjects(db), listImages(db, 1), listRegions(db, 1)]).toEqual([[], [], []]);
    expect(() => getRun(db, run.id)).toThrow(/no run/);
    expect(listTrash(db)).toMatchObject([{ kind: 'project', name: 'Bone' }]);
    restoreFromTrash(db, item('project'));
    expect([listImages(db, 1), listRegions(db, 1)]).toEqual([[image], [region]]);
    expect([getRun(db, run.id), listTrash(db)]).toEqual([run, []]);
  });

  it('restores what holds an item with it, under a free name', async () => {
    const { db, region, item } = await filled();
    putInTrash(db, ['region', 'image', 'project'].flatMap(item));
    createProject(db, 'Bone');
    restoreFromTrash(db, item('region'));
    expect(listRegions(db, 1)).toEqual([region]);
    expect(listProjects(db).map(({ name }) => name)).toEqual(['Bone', 'Bone 2']);
  });

  it('takes all of the items or none', async () => {
    const { db, item } = await filled();
    expect(() => putInTrash(db, [...item('image'), { kind: 'run', id: 9 }])).toThrow(/no run 9/);
    expect(listTrash(db)).toEqual([]);
  });

  it('lets nothing in it be edited', async () => {
    const { db, run, item } = await filled();
    putInTrash(db, item('project'));
    expect(() => renameProject(db, 1, 'Other')).toThrow(/no project/);
    expect(() => annotateRun(db, { id: run.id, note: 'Late' })).toThrow(/no run/);
    restoreFromTrash(db, item('project'));
    expect(getRun(db, run.id)).toEqual(run);
  });

  it("keeps an image's runs when it is emptied, and gives the space back", async () => {
    const { db, run, item } = await filled();
    putInTrash(db, item('image'));
    emptyTrash(db);
    await reclaimSpace(db);
    expect(getRun(db, run.id)).toEqual({ ...run, imageId: null, regionId: null });
    expect(statSync(db.name).size + statSync(`${db.name}-wal`).size).toBeLessThan(200_000);
  });

  it('leaves no deleted name or note in the files', async () => {
    const { db, run, item } = await filled();
    annotateRun(db, { id: run.id, note: 'Seen on Tuesday. '.repeat(1000) });
    putInTrash(db, item('project'));
    emptyTrash(db);
    await reclaimSpace(db);
    expect(textOfFolder(dirname(db.name)).match(/hip\.dcm|Neck|Bone|Tuesday/)?.[0]).toBeUndefined();
  });

  it('leaves no trace of a long note when its run alone is deleted', async () => {
    const { db, run, item } = await filled();
    annotateRun(db, { id: run.id, note: 'Seen on Tuesday. '.repeat(1000) });
    putInTrash(db, item('run'));
    emptyTrash(db);
    await reclaimSpace(db);
    expect(textOfFolder(dirname(db.name)).includes('Tuesday')).toBe(false);
  });

  it('is swept of items over 30 days old, and of imports that a crash cut short', async () => {
    const { db } = await filled();
    db.prepare('UPDATE runs SET deleted_at = ?').run(daysAgo(31));
    db.prepare('UPDATE regions SET deleted_at = ?').run(daysAgo(29));
    const insert = db.prepare(`
      INSERT INTO images (project_id, name, sha256, header, created_at) VALUES (1, ?, '', '', ?)`);
    insert.run('crashed', daysAgo(2));
    insert.run('under way', daysAgo(0));
    sweep(db);
    expect(listTrash(db).map(({ kind }) => kind)).toEqual(['region']);
    expect(db.prepare('SELECT name FROM images').pluck().all()).toEqual(['hip.dcm', 'under way']);
  });
});
