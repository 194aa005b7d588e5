import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, vi } from 'vitest';
import { Pool } from '#main/jobs/pool.ts';
import { openStudio } from '#main/services/studio.ts';
import { unseal } from '#shared/errors.ts';
import { box, protocolOf, scan, template } from '../../support/cohorts.ts';

// One studio serves all tests, a project each, as starting its workers takes longer than they do.
export const folder = mkdtempSync(join(tmpdir(), 'hurst cohorts '));
export const studio = openStudio(folder);
afterAll(() => studio.close().then(() => rmSync(folder, { recursive: true })));
afterEach(() => vi.restoreAllMocks());
export const ask = async (name, input = {}) => unseal(await studio.call(name, input));
export const refusal = async (name, input) => (await studio.call(name, input)).error;

export async function cohortOf(...files) {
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

export const [A, B, C] = ['a.dcm', 'b.dcm', 'c.dcm'].map((name, i) => scan(name, i + 1));
export const cut = (file) => ({ ...file, bytes: file.bytes.subarray(0, 2000) });
export const named = (name, file) => ({ ...file, name });
export const codes = ({ warnings }) => warnings.map(({ code }) => code);
export const shapeOf = ({ id }, protocol) => ask('cohort.shape', { rowId: id, protocol });
export const requestOf = async ({ runId }) => (await ask('runs.get', { id: runId })).request;
export const trash = (kind, id) => ask('trash.put', { items: [{ kind, id }] });
export const restore = (kind, id) => ask('trash.restore', { items: [{ kind, id }] });
export const [WHOLE, GIVEN, TEMPLATE] = ['whole', 'given', template(box(8, 8))].map((r) =>
  protocolOf(r),
);

/** Runs `act` once, after a worker has done the task and before its result is kept. */
export function meanwhile(task, act) {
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
export function spareWorkers() {
  const { run } = Pool.prototype;
  vi.spyOn(Pool.prototype, 'run').mockImplementation(function (name, input) {
    return run.call(this, name, input);
  });
}
