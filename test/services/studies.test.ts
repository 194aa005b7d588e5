import { expect, test } from 'vitest';
import { csvRows } from '../cli/command.ts';
import { planOf, reportFor } from '../study/run.ts';
import { DEFAULTS, startStudio, startWithRegion } from '../support/studio.ts';

const sweep = [{ name: 'hurst', values: [0.3, 0.7] }];
const PLAN = planOf('fbm', [256], {}, { sweep, detector: { noise: 0.2 }, repeats: 12 });

async function once(ask, id, holds) {
  const read = async () => (await ask('studies.list')).find((study) => study.id === id);
  await expect.poll(async () => holds(await read()), { timeout: 30_000, interval: 20 }).toBe(true);
  return ask('studies.report', { id });
}
const ended = (ask, id) => once(ask, id, ({ running }) => !running);

test('a study leaves room for an estimate, and keeps its fields when stopped or closed', async () => {
  const { ask, studio, folder, image } = await startWithRegion();
  const plan = { ...PLAN, repeats: 100_000 };
  const { id, projectName } = await ask('studies.start', { projectId: null, name: 'Long', plan });
  expect(projectName).toBe('Studies');
  await once(ask, id, ({ done }) => done > 0);
  await ask('measure.preview', { imageId: image.id, measurement: { ...DEFAULTS, shape: null } });
  const [job] = await ask('jobs.list');
  await ask('jobs.cancel', { id: job.id });
  const { study: stopped } = await ended(ask, id);
  expect(stopped).toMatchObject({ failure: null, total: 200_000 });

  await Promise.all([ask('studies.resume', { id }), ask('studies.resume', { id })]);
  expect(await ask('jobs.list')).toHaveLength(1);
  const { study: later } = await once(ask, id, ({ done }) => done > stopped.done);
  await studio.close();
  const { study, report } = await startStudio(folder).ask('studies.report', { id });
  expect(study.running).toBe(false);
  expect(study.done).toBeGreaterThanOrEqual(later.done);
  expect(report.rows[0].fields + report.rows[1].fields).toBe(study.done);
});

test('stopped, resumed and extended, it gives the numbers of one run on one thread', async () => {
  const { ask, refusal } = startStudio();
  const { id } = await ask('studies.start', {
    projectId: null,
    name: 'A',
    plan: { ...PLAN, repeats: 5 },
  });
  await ask('studies.stop', { id });
  await ask('studies.resume', { id });
  await ended(ask, id);
  await ask('studies.resume', { id, repeats: 12 });
  const { study, report } = await ended(ask, id);
  expect(study).toMatchObject({ done: 24, total: 24, repeats: 12 });
  expect(report).toEqual(reportFor(PLAN));
  expect((await refusal('studies.resume', { id, repeats: 3 })).message).toMatch(
    /12 repeats already/,
  );

  const exported = async (format) =>
    new TextDecoder().decode((await ask('studies.export', { id, format })).bytes);
  expect(JSON.parse(await exported('json'))).toMatchObject({ complete: true, rows: report.rows });
  expect(csvRows(await exported('csv')).map(({ bias }) => Number(bias))).toEqual(
    report.rows.map(({ bias }) => bias),
  );

  // This method refuses only once it is set up.
  const plan = { ...PLAN, source: { ...PLAN.source, method: 'midpoint' } };
  const failed = await ask('studies.start', { projectId: null, name: 'B', plan });
  expect((await ended(ask, failed.id)).study.failure).toMatch(/^At hurst = 0.[37]: Midpoint/);
});
