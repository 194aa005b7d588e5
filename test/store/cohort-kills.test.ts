import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Random } from '#shared/numerics/random.ts';
import { PROJECT } from '../launch/scratch.ts';

const KILLS = 50;
const NAMES = ['import', 'batch', 'both'];
const LONGEST_DELAY_MS = 0.6;

const scratch = mkdtempSync(join(tmpdir(), 'hurst kills '));
const bundle = join(scratch, 'work.cjs');
afterAll(() => rmSync(scratch, { recursive: true }));

let work;
/** For each kind of work: the folder before it, the write that completes it, and the rows after it. */
const undisturbed = {};

/** Runs and regions are numbered as they finish, and an abandoned image uses up a number. */
const rowsOf = (context) =>
  work.getCohort(context, 1).rows.map((row) => ({
    ...row,
    imageId: row.imageId !== null,
    regionId: row.regionId !== null,
    runId: row.runId !== null,
  }));
const countsOf = ({ db }) =>
  ['live_images', 'regions', 'runs'].map((table) =>
    db.prepare(`SELECT count(*) FROM ${table}`).pluck().get(),
  );

function copyOf(folder) {
  const copy = mkdtempSync(join(scratch, 'home'));
  cpSync(folder, copy, { recursive: true });
  return copy;
}

beforeAll(async () => {
  await build({
    entryPoints: [join(import.meta.dirname, 'cohort-work.ts')],
    outfile: bundle,
    bundle: true,
    platform: 'node',
    external: ['@cornerstonejs/*', '@zip.js/*'],
    define: {
      'import.meta.url': JSON.stringify(pathToFileURL(join(PROJECT, 'main/installation.ts'))),
    },
    logLevel: 'error',
  });
  work = createRequire(import.meta.url)(bundle);
  const folder = join(scratch, 'undisturbed');
  const first = work.openContext(folder);
  work.createProject(first.db, 'Bone');
  await first.close();
  let imported;
  for (const name of NAMES) {
    const start = name === 'batch' ? imported : folder;
    const home = copyOf(start);
    const sources = [];
    let last;
    const context = work.openContext(home, ([job]) => {
      if (job?.progress === 1) last = sources.lastIndexOf('COMMIT') + 1;
    });
    const stop = work.watchWrites(context.db, (source) => sources.push(source));
    await work.WORK[name](context);
    stop();
    undisturbed[name] = { start, last, rows: rowsOf(context), counts: countsOf(context) };
    await context.close();
    imported ??= home;
  }
});

/** Returns what the process had said when it died. */
async function kill(targets, delay) {
  const script = 'require(process.argv[1]).beKilled(...JSON.parse(process.argv[2]))';
  const child = spawn(process.execPath, ['-e', script, bundle, JSON.stringify(targets)], {
    env: {},
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  let said = '';
  child.stdout.on('data', (text) => {
    said += text;
    if (child.killed || !said.includes('aimed')) return;
    child.stdin.write('.');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    child.kill('SIGKILL');
  });
  expect(await once(child, 'close')).toEqual([null, 'SIGKILL']);
  expect(said.match(/held/g)).toHaveLength(targets.length - 1);
  return said;
}

/** Returns how many rows had been finished. */
async function checkAndResume({ name, folder }, said) {
  const { rows, counts } = undisturbed[name];
  const finished = (all) => all.filter(({ status }) => name !== 'batch' || status === 'measured');
  const total = finished(rows).length;
  const context = work.openContext(folder);
  const { db } = context;
  expect(db.pragma('integrity_check', { simple: true })).toBe('ok');
  expect(db.pragma('foreign_key_check')).toEqual([]);

  const kept = finished(rowsOf(context));
  const progress = Math.max(...said.match(new RegExp(`(?<=${name} ).*`, 'g')));
  expect(kept.length).toBeGreaterThanOrEqual(Math.round(total * progress));
  expect(kept.length, 'the kill landed inside the work').toBeLessThan(total);
  expect(rows).toEqual(expect.arrayContaining(kept));
  for (const image of work.listImages(db, 1)) {
    const { samples } = await work.readFrame(db, image, 0);
    expect(Buffer.compare(samples, work.pixelsOf(parseInt(image.name)))).toBe(0);
  }

  await work.WORK[name](context);
  expect([rowsOf(context), countsOf(context)]).toEqual([rows, counts]);
  await context.close();
  return kept.length;
}

test(
  `an import, a batch and both in one pass lose nothing in ${KILLS} kills each`,
  { timeout: 300_000 },
  async () => {
    const random = new Random(6);
    const landings = Object.fromEntries(NAMES.map((name) => [name, new Set()]));
    for (let n = 0; n < KILLS; n++) {
      const targets = NAMES.map((_, k) => {
        const name = NAMES[(n + k) % NAMES.length];
        const { start, last } = undisturbed[name];
        const aim = 2 + Math.floor((last - 2) * random.uniform());
        return { name, folder: copyOf(start), aim, last };
      });
      const said = await kill(targets, LONGEST_DELAY_MS * random.uniform());
      for (const target of targets) landings[target.name].add(await checkAndResume(target, said));
    }
    // The kills were spread through the work.
    for (const name of NAMES) expect(landings[name].size).toBeGreaterThanOrEqual(4);
  },
);
