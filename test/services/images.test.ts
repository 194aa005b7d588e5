import { rmSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { unpackFrame } from '#shared/raster/packing.ts';
import { scratchFolder } from '../launch/scratch.ts';
import { buildDicom, PATIENT_TAGS } from '../support/dicom-builder.ts';
import { BOX, DEFAULTS, onJob, startStudio, textOfFolder } from '../support/studio.ts';
import { TEXTURE, textureFile, texturePixels } from '../support/texture-files.ts';

async function startWithProject() {
  const started = startStudio();
  const { id: projectId } = await started.ask('projects.create');
  return { ...started, projectId };
}

describe('importing', () => {
  it('keeps every frame at its own depth, after the file has gone and a restart', async () => {
    const frames = [texturePixels(0.3, 1), texturePixels(0.7, 2)];
    const pixels = Int16Array.from([...frames[0], ...frames[1]]);
    const tags = { '00281052': ['DS', '-1024'], '00281053': ['DS', '0.5'] };
    const source = scratchFolder({ scan: textureFile({ pixels, frames: 2, tags }) });
    const first = await startWithProject();
    const [file] = await first.studio.admit([join(source, 'scan')]);
    const { image } = await first.ask('images.import', { projectId: first.projectId, file });
    await first.studio.close();
    rmSync(source, { recursive: true });

    const { ask, refusal } = startStudio(first.folder);
    expect(await ask('images.list', { projectId: first.projectId })).toEqual([image]);
    for (const [frame, samples] of frames.entries()) {
      const packed = await ask('images.frame', { id: image.id, frame });
      expect(packed.bytes.buffer).toBeInstanceOf(ArrayBuffer);
      const expected = { ...TEXTURE, channels: 1, slope: 0.5, intercept: -1024, samples };
      expect(unpackFrame(packed)).toEqual(expected);
    }
    expect(await refusal('images.frame', { id: image.id, frame: 2 })).toEqual({
      code: 'no-such-frame',
      message: 'scan: There is no frame 2: the image has frames 0 to 1.',
    });
  });

  it('recognises a file by its content, within one project', async () => {
    const { ask, projectId } = await startWithProject();
    const bring = (id, name) =>
      ask('images.import', { projectId: id, file: { name, bytes: textureFile() } });
    const { image } = await bring(projectId, 'a.dcm');
    expect(await bring(projectId, 'copy.dcm')).toEqual({ image, known: true });
    const other = await ask('projects.create');
    expect(await bring(other.id, 'a.dcm')).toMatchObject({ known: false });
  });

  it('names a bad file and its cause, and goes on with the rest of the folder', async () => {
    const { studio, ask, projectId } = await startWithProject();
    const source = scratchFolder({
      'cut.dcm': textureFile().subarray(0, 5000),
      empty: '',
      'left/good.dcm': textureFile(),
      'notes.txt': 'Scanned in March.',
      'plan.dcm': buildDicom(TEXTURE),
    });
    const files = await studio.admit([source]);
    const outcomes = await Promise.all(
      files.map((file) => studio.call('images.import', { projectId, file })),
    );
    expect(outcomes.map(({ error }) => error && [error.message.split(':')[0], error.code])).toEqual(
      [
        ['cut.dcm', 'truncated-file'],
        ['empty', 'empty-file'],
        undefined,
        ['notes.txt', 'unknown-format'],
        ['plan.dcm', 'no-pixels'],
      ],
    );
    expect(await ask('images.list', { projectId })).toMatchObject([{ name: 'left/good.dcm' }]);
  });

  const cancel = (studio, { id }) => studio.call('jobs.cancel', { id });
  const storing = ({ progress }) => progress > 0.7;

  it.each([
    ['cancelled while it decodes', () => true, cancel],
    ['cancelled while it is stored', storing, cancel],
    ['cut short by quitting', storing, (studio) => studio.close()],
  ])('leaves nothing when it is %s', async (_, when, stop) => {
    const { studio, folder, refusal, projectId } = await startWithProject();
    onJob(studio, when, (job) => stop(studio, job));
    const bytes = buildDicom({ width: 2000, height: 2000, pixels: new Uint16Array(4e6) });
    const file = { name: 'large.dcm', bytes };
    expect(await refusal('images.import', { projectId, file })).toMatchObject({
      code: 'cancelled',
    });
    await studio.close();
    const db = new Sqlite(join(folder, 'studio.sqlite'));
    const rows = ['images', 'frames', 'frame_chunks'].map((table) =>
      db.prepare(`SELECT count(*) FROM ${table}`).pluck().get(),
    );
    db.close();
    expect(rows).toEqual([0, 0, 0]);
  });

  it('stores and returns no identifier from a DICOM header', async () => {
    const { studio, folder, ask, projectId } = await startWithProject();
    const tags = { ...PATIENT_TAGS, '00180015': ['CS', 'CALCANEUS'] };
    const file = { name: 'scan.dcm', bytes: textureFile({ tags }) };
    const { image } = await ask('images.import', { projectId, file });
    const drawn = { imageId: image.id, name: 'Heel', shape: BOX, ...DEFAULTS };
    const run = await ask('measure.region', { regionId: (await ask('regions.create', drawn)).id });
    const whileOpen = textOfFolder(folder);
    await studio.close();
    for (const text of [whileOpen, textOfFolder(folder), JSON.stringify([image, run])]) {
      expect(text.includes('CALCANEUS')).toBe(true);
      const leaked = Object.values(PATIENT_TAGS).filter(([, value]) => text.includes(value));
      expect(leaked).toEqual([]);
    }
  });
});
