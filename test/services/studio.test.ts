import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { startStudio, startWithRegion } from '../support/studio.ts';

describe('a call', () => {
  it('is refused unless its name and input fit the contract', async () => {
    const { ask, refusal } = startStudio();
    const { id } = await ask('projects.create');
    const invalid = [
      ['projects.destroy', {}],
      ['constructor', {}],
      ['projects.list', null],
      ['projects.list', { extra: 1 }],
      ['projects.create', { name: '  ' }],
      ['projects.create', { name: 'x'.repeat(256) }],
      ['projects.rename', { id: '1 OR 1', name: 'Bone' }],
      ['images.frame', { id: 1, frame: -1 }],
      ['images.import', { projectId: id, file: { name: 'a', bytes: [1, 2] } }],
      ['images.import', { projectId: id, file: { name: 'a', ticket: 'made up' } }],
      ['trash.put', { items: [{ kind: 'preferences', id }] }],
    ];
    for (const [name, input] of invalid) {
      expect((await refusal(name, input))?.code, name).toBe('invalid-call');
    }
    expect(await ask('projects.list')).toHaveLength(1);
    expect((await refusal('runs.get', { id: 7 })).code).toBe('not-found');
  });

  it('is answered, and not thrown, after the studio has closed', async () => {
    const { studio, refusal } = startStudio();
    await studio.close();
    expect((await refusal('projects.list')).code).toBe('cancelled');
  });
});

describe('projects and preferences', () => {
  it('gives each project a name of its own', async () => {
    const { ask, refusal } = startStudio();
    const [first, second] = [await ask('projects.create'), await ask('projects.create')];
    expect([first.name, second.name]).toEqual(['Untitled project', 'Untitled project 2']);
    expect((await refusal('projects.create', { name: first.name })).code).toBe('name-taken');
    const rename = { id: second.id, name: first.name };
    expect((await refusal('projects.rename', rename)).code).toBe('name-taken');
    expect((await ask('projects.rename', { id: second.id, name: ' Hips ' })).name).toBe('Hips');
  });

  it('remembers a preference over a restart', async () => {
    const first = startStudio();
    const value = { open: [1, null, 'é'] };
    expect(await first.ask('preferences.get', { key: 'place' })).toBeNull();
    await first.ask('preferences.set', { key: 'place', value });
    await first.studio.close();
    expect(await startStudio(first.folder).ask('preferences.get', { key: 'place' })).toEqual(value);
  });
});

describe("users' text", () => {
  const names = {
    project: "'); DROP TABLE runs; --",
    image: '=HYPERLINK("x","Écaille").dcm',
    region: '@SUM(A1), 100%',
    tags: '+1',
    note: ' -2+3\n"<b>second</b>" line',
  };

  async function startWithNames() {
    const { ask, project, region } = await startWithRegion(names.image);
    await ask('projects.rename', { id: project.id, name: names.project });
    await ask('regions.update', { id: region.id, name: names.region });
    const { id } = await ask('measure.region', { regionId: region.id });
    return { ask, run: await ask('runs.annotate', { id, tags: [names.tags], note: names.note }) };
  }

  it('is searched for word by word, with no character special', async () => {
    const { ask } = await startWithNames();
    const finds = async (search) => (await ask('runs.list', { search })).total === 1;
    for (const search of [...Object.values(names), 'éCAILLE 100%', 'E\u0301caille', ' ']) {
      expect(await finds(search), search).toBe(true);
    }
    for (const search of ['1%0', '_', '.*', "' OR 1=1", 'écaille absent']) {
      expect(await finds(search), search).toBe(false);
    }
  });

  it('is no formula in CSV, and is unchanged in JSON', async () => {
    const { ask, run } = await startWithNames();
    const exported = async (format) =>
      new TextDecoder().decode((await ask('runs.export', { ids: [run.id], format })).bytes);
    const { data } = Papa.parse(await exported('csv'), { header: true, skipEmptyLines: true });
    const quoted = Object.entries(names).map(([column, text]) => [column, `'${text}`]);
    expect(data).toMatchObject([
      { ...Object.fromEntries(quoted), project: names.project, hurst: String(run.hurst) },
    ]);
    expect(JSON.parse(await exported('json'))).toEqual([run]);
  });
});
