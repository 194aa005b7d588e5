import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openStudio } from '#main/services/studio.ts';
import { unseal } from '#shared/errors.ts';
import { scratchFolder } from '../launch/scratch.ts';
import { textureFile } from './texture-files.ts';

export const BOX = { kind: 'rectangle', x: 8, y: 4, width: 72, height: 64 };
export const DEFAULTS = { frame: 0, method: 'variations', settings: {} };

/** The services on a data folder that lasts until the test ends. `ask` throws what they refuse. */
export function startStudio(folder = scratchFolder()) {
  const studio = openStudio(folder);
  onTestFinished(() => studio.close());
  const ask = async (name, input = {}) => unseal(await studio.call(name, input));
  const refusal = async (name, input = {}) => (await studio.call(name, input)).error;
  return { studio, folder, ask, refusal };
}

/** A studio with one project, one image and one region on it. */
export async function startWithRegion(name = 'texture.dcm') {
  const started = startStudio();
  const { ask } = started;
  const project = await ask('projects.create', { name: 'Bone' });
  const file = { name, bytes: textureFile() };
  const { image } = await ask('images.import', { projectId: project.id, file });
  const drawn = { imageId: image.id, name: 'Neck', shape: BOX, ...DEFAULTS };
  return { ...started, project, image, region: await ask('regions.create', drawn) };
}

/** Calls `act` once, with the first job that passes the test. */
export function onJob(studio, passes, act) {
  const stop = studio.subscribe(({ jobs }) => {
    const job = jobs.find(passes);
    if (!job) return;
    stop();
    act(job);
  });
}

/** Every byte in the folder's files, a character each. */
export const textOfFolder = (folder) =>
  readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'latin1'))
    .join('');
