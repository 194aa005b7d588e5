import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { openDatabase } from '#main/store/database.ts';
import { MIGRATIONS } from '#main/store/migrations/index.ts';
import { Random } from '#shared/numerics/random.ts';
import { inDatabase, rowsIn, storedDatabase } from '../fixtures/stored.ts';
import { PROJECT, scratchFolder } from '../launch/scratch.ts';

const KILLS = 50;
/** The real migrations are over in a millisecond or two, so this one gives kills a wider mark. */
const HEAVY = 'UPDATE runs SET note = note || hex(zeroblob(2000))';

/** A bundle starts in a third of the time that the sources take. */
async function bundled(source) {
  const outfile = join(scratchFolder(), 'migrator.cjs');
  const url = JSON.stringify(pathToFileURL(join(PROJECT, 'out/migrator.cjs')).href);
  const options = { bundle: true, platform: 'node', define: { 'import.meta.url': url } };
  await build({ ...options, entryPoints: [join(import.meta.dirname, source)], outfile });
  return outfile;
}

/** Kills it so many milliseconds into a phase. Returns the times at which its phases began. */
async function migrate(program, path, phase, delay) {
  const child = spawn(process.execPath, [program, path, HEAVY], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const times = {};
  createInterface(child.stdout).on('line', (line) => {
    const [word, time] = line.split(' ');
    times[word] = Number(time);
    if (word !== phase) return;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    child.kill('SIGKILL');
  });
  await once(child, 'close');
  return times;
}

function stateOf(path) {
  const facts = inDatabase(path, (db) =>
    ['integrity_check', 'user_version'].map((name) => db.pragma(name, { simple: true })),
  );
  return [
    ...facts,
    createHash('sha1')
      .update(JSON.stringify(rowsIn(path)))
      .digest('hex'),
  ].join(' ');
}

test(`killed ${KILLS} times in a migration, the database is whole, old or new, and opens`, async () => {
  const program = await bundled('migrator.ts');
  const original = join(scratchFolder({ original: storedDatabase(2) }), 'original');
  const folder = scratchFolder();
  const path = join(folder, 'studio.sqlite');
  const backup = `${path}.v2.backup`;
  const reset = () => {
    for (const name of readdirSync(folder)) rmSync(join(folder, name));
    copyFileSync(original, path);
  };

  reset();
  const times = await migrate(program, path);
  const lengths = { backup: times.upgrade - times.backup, upgrade: times.done - times.upgrade };
  const [older, newer] = [stateOf(original), stateOf(path)];
  expect([older, newer]).toEqual(
    [/^ok 2 /, RegExp(`^ok ${MIGRATIONS.length + 1} `)].map((start) =>
      expect.stringMatching(start),
    ),
  );

  const random = new Random(1);
  const landed = { backup: 0, upgrade: 0, committed: 0, drafts: 0 };
  for (let kills = 0, tries = 0; kills < KILLS; tries++) {
    expect(tries, 'Too many kills came late').toBeLessThan(4 * KILLS);
    reset();
    const phase = random.uniform() < 0.3 ? 'backup' : 'upgrade';
    const reached = await migrate(program, path, phase, random.uniform() * lengths[phase]);
    expect(reached).toHaveProperty(phase);
    // Only a kill that lands inside counts. The machine may be less busy than when it was timed.
    if (reached.done) {
      lengths[phase] *= 0.8;
      continue;
    }
    kills++;
    if (readdirSync(folder).some((name) => name.endsWith('.part'))) landed.drafts++;
    if (reached.upgrade || existsSync(backup)) expect(stateOf(backup)).toBe(older);
    const state = stateOf(path);
    expect([older, newer]).toContain(state);
    landed[state === newer ? 'committed' : reached.upgrade ? 'upgrade' : 'backup']++;
    openDatabase(path, [...MIGRATIONS, HEAVY]).close();
    expect(stateOf(path)).toBe(newer);
    expect(readdirSync(folder).sort()).toEqual(['studio.sqlite', 'studio.sqlite.v2.backup']);
  }
  expect(landed.drafts, JSON.stringify(landed)).toBeGreaterThan(0);
  expect(landed.upgrade, JSON.stringify(landed)).toBeGreaterThan(0);
});
