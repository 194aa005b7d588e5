import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../launch/scratch.ts';
import { scan } from '../../support/cohorts.ts';
import { PATIENT_TAGS } from '../../support/dicom-builder.ts';
import { startStudio } from '../../support/studio.ts';
import { A, ask, cohortOf, folder, refusal } from './one-studio.ts';

describe('uploads that wait for their import', () => {
  const spooled = (home) =>
    readdirSync(join(home, 'uploads')).map((name) => join(home, 'uploads', name));

  it('are private, and gone after it, even if it fails', async () => {
    const { add, table } = await cohortOf();
    const file = await ask('cohort.hold', {
      file: scan('Zephyrine.dcm', 1, { tags: PATIENT_TAGS }),
    });
    expect(await ask('cohort.hold', { file })).toEqual(file);
    expect(
      spooled(folder).map((path) => [statSync(path).mode & 0o777, /Zephyrine/.test(path)]),
    ).toEqual([[0o600, false]]);
    await add(file);
    expect([await table('status'), spooled(folder)]).toEqual([[['waiting']], []]);
    await expect(add(file)).rejects.toThrow('Choose the file again');
    const files = [await ask('cohort.hold', { file: A })];
    expect(await refusal('cohort.import', { projectId: 9999, files })).toMatchObject({
      code: 'not-found',
    });
    expect([spooled(folder), await ask('jobs.list')]).toEqual([[], []]);
  });

  it('are gone on closing and after a crash, but stay while their process runs', async () => {
    const [dead, alive] = [2 ** 22 + 1, process.ppid].map((pid) => `uploads/${pid}-0-0`);
    const home = scratchFolder({ [dead]: 'x', [alive]: 'x' });
    const own = startStudio(home);
    expect(existsSync(join(home, dead))).toBe(false);
    await own.ask('cohort.hold', { file: A });
    startStudio(home);
    expect(spooled(home)).toHaveLength(2);
    await own.studio.close();
    expect(spooled(home)).toEqual([join(home, alive)]);
  });
});
