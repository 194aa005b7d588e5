import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { openDatabase } from '#main/store/database.ts';
import { addImage } from '#main/store/images.ts';
import { createProject } from '#main/store/projects.ts';
import { Random } from '#shared/numerics/random.ts';
import { greyFrame } from '#shared/raster/frame.ts';
import { peakMegabytes } from '../measure.ts';
import { hurst, inScratchFolder } from '../programs.ts';
import { printHeading, printRow, under } from '../report.ts';

const SIZE = { width: 2000, height: 2500 };
const [FEW, MANY] = [10, 50];
const HEADER = { format: 'npy', ...SIZE, frames: 1, bitsStored: 16, photometric: 'MONOCHROME2' };
const UNKNOWN = { pixelSpacingMm: null, spacingSource: null, lossy: false, tags: {}, notes: [] };

async function makeProject(home, count) {
  const random = new Random(1);
  const noise = new Uint16Array(SIZE.width * SIZE.height).map(() => 2000 + 50 * random.normal());
  const db = openDatabase(join(home, 'studio.sqlite'));
  const { id: projectId } = createProject(db, 'Bench');
  const image = { projectId, header: { ...HEADER, ...UNKNOWN }, frames: [greyFrame(SIZE, noise)] };
  for (let i = 0; i < count; i++) {
    await addImage(db, { ...image, name: `${i}`, sha256: `${i}` }, () => {});
  }
  db.close();
}

async function timed(work) {
  const start = performance.now();
  const megabytes = await work();
  return { megabytes, seconds: (performance.now() - start) / 1000 };
}

const measure = (count) =>
  inScratchFolder(async (folder) => {
    const [there, here, file] = ['there', 'here', 'a.hurst'].map((name) => join(folder, name));
    await makeProject(there, count);
    const projects = (home, ...words) =>
      timed(() => peakMegabytes(hurst('projects', ...words), { HURST_STUDIO_HOME: home }));
    const database = createReadStream(join(there, 'studio.sqlite'));
    return {
      gzip: await timed(() => pipeline(database, createGzip(), createWriteStream(file))),
      export: await projects(there, 'export', 'Bench', '--out', file),
      import: await projects(here, 'import', file),
    };
  });

export default async () => {
  const [few, many] = [await measure(FEW), await measure(MANY)];
  printHeading(`Archives of ${MANY} images of 10 MB`);
  for (const step of ['export', 'import']) {
    const { seconds, megabytes } = many[step];
    const measure = `${step}, against gzip of the database`;
    printRow({ measure, ours: seconds, baseline: many.gzip.seconds, unit: 's' });
    const memory = { ours: megabytes, baseline: few[step].megabytes, unit: 'MB' };
    printRow({ measure: `  peak memory, against ${FEW} images`, ...memory, target: under(1.2) });
  }
};
