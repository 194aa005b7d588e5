import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { plainEntry } from '#main/cohort/entry.ts';
import { TASK_BYTES } from '#main/cohort/open-entries.ts';
import { importEntries } from '#main/services/cohort-importing.ts';
import { measureCohort } from '#main/services/cohort-measuring.ts';
import { entriesNamed } from '#main/store/cohort-entries.ts';
import { getRun } from '#main/store/runs.ts';
import { HurstError } from '#shared/errors.ts';
import {
  createProject,
  getCohort,
  listImages,
  openContext,
  readFrame,
  watchWrites,
} from '../store/cohort-work.ts';
import { box, mask, protocolOf, scan, template } from '../support/cohorts.ts';
import { buildDicom } from '../support/dicom-builder.ts';
import { TEXTURE, texturePixels } from '../support/texture-files.ts';

// So that a few images fill a task, as they do in a large cohort.
vi.mock('#main/jobs/task-size.ts', () => ({ taskSize: () => 4 }));

const folder = mkdtempSync(join(tmpdir(), 'hurst one pass '));
const context = openContext(folder);
afterAll(() => context.close().then(() => rmSync(folder, { recursive: true })));
afterEach(() => vi.restoreAllMocks());

const entryOf = (file, more = {}) => ({ ...plainEntry(file.name, [file]), ...more });
let projects = 0;
const newProject = () => createProject(context.db, `Project ${++projects}`).id;

function rowsOf(projectId) {
  return getCohort(context, projectId).rows.map(({ runId, ...row }) => {
    const { request, result } = runId ? getRun(context.db, runId) : {};
    const { file, regionName, status, failure, warnings } = row;
    return { file, regionName, status, failure, warnings, request, result };
  });
}

describe('measuring images as they are imported', () => {
  const pixels = Int16Array.from({ length: 12 * TEXTURE.width * TEXTURE.height });
  for (let z = 0; z < 12; z++) pixels.set(texturePixels(0.4, z), (z * pixels.length) / 12);
  const stack = { name: 'stack.dcm', bytes: buildDicom({ ...TEXTURE, frames: 12, pixels }) };
  const entries = [
    entryOf(scan('a.dcm', 1, { mm: 0.1 }), {
      box: box(2, 2),
      regionFiles: [mask('left.pgm', box(0, 8)), mask('tiny.pgm', box(3, 3, 2, 2))],
    }),
    entryOf({ name: 'cut.dcm', bytes: stack.bytes.subarray(0, 2000) }),
    entryOf(stack, { box: box(4, 4) }),
    entryOf(scan('b.dcm', 2), { box: box(900, 0) }),
    entryOf(scan('copy of a.dcm', 1, { mm: 0.1 }), { box: box(6, 6) }),
  ];

  it.each([
    ['given regions', protocolOf('given')],
    ['a template in mm', protocolOf(template(box(8, 8)), { scalesMm: [0.1, 0.4] })],
    ['the tissue of a frame', protocolOf('tissue', { frame: 2 })],
    ['a volume', protocolOf('whole', { settings: { volume: true } })],
  ])('gives the rows and runs of a later batch, with %s', async (_, protocol) => {
    const [apart, atOnce] = [newProject(), newProject()];
    await importEntries(context, apart, entries);
    await measureCohort(context, apart, protocol);
    const measured = (id) => rowsOf(id).filter(({ status }) => status === 'measured');
    expect(measured(apart)).not.toEqual([]);

    await importEntries(context, atOnce, entries, protocol);
    expect(measured(atOnce)[0]).toEqual(measured(apart)[0]);
    await measureCohort(context, atOnce, protocol);
    expect(rowsOf(atOnce)).toEqual(rowsOf(apart));
  });
});

describe('the first import into a project', () => {
  const entries = [
    entryOf(scan('a.dcm', 1), { box: box(2, 2), regionFiles: [mask('left.pgm', box(0, 8))] }),
    entryOf(scan('b.dcm', 2)),
  ];

  async function tasksOfImport(projectId, these) {
    const run = vi.spyOn(context.pool, 'run');
    await importEntries(context, projectId, these);
    const names = new Set(run.mock.calls.map(([name]) => name));
    run.mockRestore();
    return [...names];
  }

  it('hashes files as it decodes them, to the hashes that a later import gives', async () => {
    const [first, later] = [newProject(), newProject()];
    expect(await tasksOfImport(first, entries)).toEqual(['openEntries']);
    await importEntries(context, later, [entryOf(scan('other.dcm', 3))]);
    expect(await tasksOfImport(later, entries)).toEqual(['digestEntries', 'openEntries']);
    const hashesIn = (id) =>
      entries
        .flatMap(({ name }) => entriesNamed(context.db, id, name))
        .map(({ file, filesHash, sourcesHash }) => [file, filesHash, sourcesHash]);
    expect(hashesIn(first)).toHaveLength(2);
    expect(hashesIn(first)).toEqual(hashesIn(later));
  });

  it('does not decode an image anew for each line that lists it', async () => {
    const file = scan('a.dcm', 1);
    const count = 8 * (availableParallelism() + 2);
    const lines = Array.from({ length: count }, (_, n) =>
      entryOf(file, { box: box(0, 0, 8 + n, 8) }),
    );
    const run = vi.spyOn(context.pool, 'run');
    await importEntries(context, newProject(), lines);
    const orders = run.mock.calls.flatMap(([, { orders = [] }]) => orders);
    expect(orders).toHaveLength(count);
    expect(orders.filter(({ header }) => !header).length).toBeLessThan(count / 2);
  });
});

describe('reading several entries in one task', () => {
  const small = Array.from({ length: 14 }, (_, n) => entryOf(scan(`${n}.dcm`, n)));
  const protocol = protocolOf(template(box(8, 8)));

  it('hands back those that follow a large image, and keeps all in their order', async () => {
    const side = Math.sqrt(TASK_BYTES);
    const samples = Buffer.alloc(TASK_BYTES, 'a texture of sorts');
    const bytes = Buffer.concat([Buffer.from(`P5 ${side} ${side} 255\n`), samples]);
    const entries = small.toSpliced(9, 0, entryOf({ name: 'large.pgm', bytes }));
    const run = vi.spyOn(context.pool, 'run');
    const id = newProject();
    expect(await importEntries(context, id, entries, protocol)).toMatchObject({ added: 15 });
    expect(rowsOf(id).map(({ file, status }) => [file, status])).toEqual(
      entries.map(({ name }) => [name, 'measured']),
    );
    const large = listImages(context.db, id).find(({ name }) => name === 'large.pgm');
    expect(samples.equals((await readFrame(context.db, large, 0)).samples)).toBe(true);
    const ordered = run.mock.calls.flatMap(([, { orders = [] }]) => orders);
    expect(ordered.length, 'some were asked for again').toBeGreaterThan(entries.length);
  });

  it('commits them together, so a failed commit keeps none of them and the next import all', async () => {
    const leading = Array.from({ length: 2 * availableParallelism() + 1 }, (_, n) =>
      entryOf(scan(`first ${n}.dcm`, 100 + n)),
    );
    const broken = entryOf({ name: 'cut.dcm', bytes: scan('', 1).bytes.subarray(0, 2000) });
    const entries = [...leading, ...small.toSpliced(6, 0, broken, entryOf(scan('copy.dcm', 5)))];
    const [undisturbed, id] = [newProject(), newProject()];
    await importEntries(context, undisturbed, entries, protocol);

    let [kept, inCommit] = [0, 0];
    const stop = watchWrites(context.db, (sql) => {
      if (sql.includes('INSERT INTO cohort_entries')) inCommit++;
      if (sql !== 'COMMIT') return;
      if (inCommit === 4) throw new Error('The disk is gone.');
      [kept, inCommit] = [kept + inCommit, 0];
    });
    await expect(importEntries(context, id, entries, protocol).finally(stop)).rejects.toThrow(
      'gone',
    );
    expect(rowsOf(id)).toEqual(rowsOf(undisturbed).slice(0, kept));
    expect(listImages(context.db, id)).toHaveLength(kept);

    const counts = await importEntries(context, id, entries, protocol);
    expect(counts).toMatchObject({ known: kept, failed: 1, added: entries.length - kept - 1 });
    await measureCohort(context, id, protocol);
    expect(rowsOf(id)).toEqual(rowsOf(undisturbed));
    expect(listImages(context.db, id)).toHaveLength(entries.length - 2);
  });

  it('fails only the entry whose reading ends its worker', async () => {
    const { run } = context.pool;
    vi.spyOn(context.pool, 'run').mockImplementation(async (name, input) => {
      if (!input.orders?.some(({ entry }) => entry.name === '9.dcm')) return run(name, input);
      throw new HurstError('worker-died', 'It stopped.');
    });
    const id = newProject();
    await importEntries(context, id, small, protocol);
    await measureCohort(context, id, protocol);
    expect(rowsOf(id).map(({ status, failure }) => failure?.code ?? status)).toEqual(
      small.map((_, n) => (n === 9 ? 'worker-died' : 'measured')),
    );
  });
});
