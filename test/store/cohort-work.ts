// A small cohort's import and batch, for the process that is killed and for the one that resumes.
// Tasks run on the calling thread: only that one touches the database, and workers start slowly.
import { readSync, writeSync } from 'node:fs';
import { plainEntry } from '#main/cohort/entry.ts';
import { cohortTasks } from '#main/jobs/tasks/cohorts.ts';
import { importEntries } from '#main/services/cohort-importing.ts';
import { measureCohort } from '#main/services/cohort-measuring.ts';
import { getCohort } from '#main/services/cohort-reading.ts';
import { Context } from '#main/services/context.ts';
import { readFrame } from '#main/store/frames.ts';
import { listImages } from '#main/store/images.ts';
import { createProject } from '#main/store/projects.ts';

export { createProject, getCohort, listImages, readFrame };

const COUNT = 5;
/** The last image is too large to be written in one step. */
const sideOf = (n) => (n === COUNT - 1 ? 1025 : 16);
const PROTOCOL = {
  region: { kind: 'given' },
  frame: 0,
  method: 'variations',
  settings: { lags: [1, 2] },
  scalesMm: null,
};

export function pixelsOf(n) {
  const cycle = Uint8Array.from({ length: 251 }, (_, i) => ((i + n) * (i + 7 * n) * i) % 251);
  return Buffer.alloc(sideOf(n) ** 2, cycle);
}

/** Each has a group, and a box or a mask. The third is cut short. */
const ENTRIES = Array.from({ length: COUNT }, (_, n) => {
  const head = `P5 ${sideOf(n)} ${sideOf(n)} 255\n`;
  const bytes = Buffer.concat([Buffer.from(head), pixelsOf(n).subarray(n === 2 ? 9 : 0)]);
  const given =
    n % 2
      ? { regionFiles: [{ name: 'mask.pgm', bytes }] }
      : { box: { kind: 'rectangle', x: n, y: 0, width: 9, height: 9 } };
  return { ...plainEntry(`${n}.pgm`, [{ name: `${n}.pgm`, bytes }]), ...given, group: `${n % 2}` };
});

export const WORK = {
  import: (context) => importEntries(context, 1, ENTRIES),
  batch: (context) => measureCohort(context, 1, PROTOCOL),
  both: (context) => importEntries(context, 1, ENTRIES, PROTOCOL),
};

export function openContext(folder, jobsChanged = () => undefined) {
  const context = new Context(folder, jobsChanged);
  context.pool.run = async (name, input) =>
    structuredClone(await cohortTasks[name](input, () => undefined));
  return context;
}

/** Calls `before` ahead of each of its writes, and each beginning and end of a transaction. */
export function watchWrites(db, before) {
  const statements = Object.getPrototypeOf(db.prepare('SELECT 1'));
  const { run } = statements;
  statements.run = function (...values) {
    if (this.database === db) before(this.source);
    return run.apply(this, values);
  };
  return () => (statements.run = run);
}

const say = (line) => writeSync(1, `${line}\n`);

function start({ name, folder }, beforeWrite) {
  const context = openContext(folder, ([job]) => say(`${name} ${job?.progress ?? 0}`));
  let writes = 0;
  watchWrites(context.db, () => beforeWrite(++writes));
  return WORK[name](context);
}

/**
 * Starting a process costs more than the work, so one kill ends several pieces of it, a database
 * each. All but the first are held at write number `aim`, with any transaction open, as not even
 * a rollback gets through. The first waits at its own for the word to go on, so that the kill comes
 * soon after however busy the machine is. It never gets past write number `last`, which would
 * complete it.
 */
export async function beKilled(running, ...others) {
  for (const held of others) {
    await start(held, (write) => {
      if (write >= held.aim) throw new Error('Held.');
    }).catch(() => say('held'));
  }
  await start(running, (write) => {
    if (write === running.aim) say('aimed');
    else if (write !== running.last) return;
    if (readSync(0, Buffer.alloc(1)) === 0) process.exit(1);
  });
}
