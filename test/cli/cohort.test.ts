import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { inOrder } from '#main/cli/in-order.ts';
import { checkParts } from '#main/cli/shards/check-parts.ts';
import { shareOf } from '#main/cli/shards/shard.ts';
import { PROJECT, scratchFolder } from '../launch/scratch.ts';
import { BOX, startStudio } from '../support/studio.ts';
import { boxMask, textureFile, texturePixels } from '../support/texture-files.ts';
import { csvRows } from './command.ts';
import { batchIn } from './in-process.ts';

const spaced = (mm, hurst) =>
  textureFile({ pixels: texturePixels(hurst), tags: { '00280030': ['DS', `${mm}\\${mm}`] } });
const STUDY = {
  'study/old/ä.dcm': spaced(0.1, 0.3),
  'study/old/ä_mask.pgm': boxMask(BOX),
  'study/old/ä_mask_2.pgm': boxMask({ ...BOX, x: 20 }),
  'study/young/b.dcm': spaced(0.2, 0.7),
  'study/young/b_mask.pgm': boxMask(BOX),
  'study/young/c.png': 'no image',
  'list.csv':
    'Image;Mask;X;Y;Width;Height;Group;hurst;2024;T\n' +
    'study\\old\\ä.dcm;;8;4;72;64;old;=1+1;007;-2.50\n' +
    'gone.dcm;;;;;;old;"two\nlines";008;+1\n' +
    'study/old/ä.dcm;study/old/ä_mask.pgm;;;;;Old;;009;0\n' +
    'study/young/b.dcm;;;;;;young;;010;0\n',
};

describe('hurst estimate', () => {
  it('measures each line of a manifest as it would the file, and stores nothing', async () => {
    const { json, home } = batchIn(STUDY);
    const { rows, status, stderr } = await json('estimate --manifest list.csv --order 1');
    const [alone] = (await json('estimate study/old/ä.dcm --roi 8,4,72,64 --order 1')).rows;
    expect(rows).toMatchObject([
      { ...alone, file: 'study\\old\\ä.dcm', group: 'old', manifest_hurst: '=1+1', 2024: '007' },
      { file: 'gone.dcm', group: 'old', 2024: '008', error: { code: 'unreadable-file' } },
      { hurst: expect.closeTo(alone.hurst, 12), group: 'old' },
      { pixels: 96 * 80, pixelSpacingMm: [0.2, 0.2] },
    ]);
    expect(stderr).toMatch(/warning: Pixel spacing differs: 0.1 mm \(2 rows\); 0.2 mm/);
    expect([status, existsSync(home)]).toEqual([1, false]);
  });

  it('warns of what is amiss in a series, with and without a project', async () => {
    const slice = (seed, y, z) => {
      const tags = {
        '0020000e': ['UI', '2.25.7'],
        '00200032': ['DS', `0\\${y}\\${z}`],
        '00200037': ['DS', '1\\0\\0\\0\\1\\0'],
      };
      return textureFile({ pixels: texturePixels(0.4, seed), tags });
    };
    const tilted = [0, 1, 1, 2, 4].map((z, n) => [`tilted/${n}.dcm`, slice(z, z / 4, z)]);
    const uneven = [0, 1, 2.4].map((z, n) => [`uneven/${n}.dcm`, slice(10 + n, 0, z)]);
    const { json } = batchIn(Object.fromEntries([...tilted, ...uneven]));
    for (const keeping of ['', ' --project Heads']) {
      const { rows } = await json(`estimate tilted uneven${keeping}`);
      expect(rows.map(({ warnings }) => warnings.map(({ code }) => code))).toEqual([
        ['series-gaps', 'series-tilted', 'series-copies', 'one-frame'],
        ['series-uneven', 'one-frame'],
      ]);
      expect(rows[0].warnings[1].message).toContain('sheared by 14.0°');
    }
  });

  it('keeps a folder as a cohort, with a saved protocol, and adds nothing when run again', async () => {
    const { json, hurst, home } = batchIn(STUDY);
    const { ask } = startStudio(home);
    const protocol = { region: { kind: 'given' }, frame: 0, method: 'variations', settings: {} };
    await ask('protocols.save', { name: 'Hips', protocol: { ...protocol, scalesMm: [0.2, 0.8] } });
    const loose = await json('estimate study --scales-mm 0.2,0.8');
    const kept = await json('estimate study --protocol hips --project Bone');
    expect(loose.rows.map(({ file, group, scales }) => [file, group, scales?.from])).toEqual([
      ['old/ä.dcm', 'old', 0.2],
      ['old/ä.dcm', 'old', 0.2],
      ['young/b.dcm', 'young', 0.2],
      ['young/c.png', 'young', undefined],
    ]);
    expect(kept.rows).toMatchObject(loose.rows);

    const [{ id: projectId }] = await ask('projects.list');
    const { rows } = await ask('cohort.get', { projectId });
    expect(rows.map(({ hurst }) => hurst)).toEqual(loose.rows.map(({ hurst }) => hurst ?? null));
    await ask('cohort.update', { rowIds: [rows[2].id], excluded: true });
    const again = (await hurst('estimate study --protocol Hips --project Bone')).stdout.split('\n');
    expect(again[3]).toMatch(
      new RegExp(`^young/b.dcm +young +${rows[2].hurst.toFixed(3)} .* ${rows[2].runId} .*excluded`),
    );
    expect(again[4]).toMatch(/^young\/c.png +young +failed/);
    expect((await ask('runs.list', { projectId })).total).toBe(3);
  });

  it('gives every image the region of a flag, and each of several folders its group', async () => {
    const { json, hurst } = batchIn({ ...STUDY, 'ascii/a.dcm': textureFile() });
    const { rows, stderr } = await json('estimate study/old ascii --roi 1,2,60,50');
    expect(rows).toMatchObject([
      { file: 'study/old/ä.dcm', group: 'old', box: { x: 1, y: 2, width: 60, height: 50 } },
      { file: 'ascii/a.dcm', group: 'ascii', pixels: 3000 },
    ]);
    expect(stderr).toContain('are not used');
    expect((await json('estimate ascii --tissue')).rows).toMatchObject([{ region: 'Tissue' }]);
    expect((await hurst('estimate ascii --csv')).stdout).toMatch(/^file,region,group,/);
    expect((await hurst('estimate study --csv')).stdout).toMatch(/^\uFEFFfile,/);
  });

  it('prints the row of the file as it is now, if the project has an earlier version', async () => {
    const { json } = batchIn({ 'in/a.dcm': spaced(1, 0.3) });
    const runs = [];
    for (const hurst of [0.3, 0.7, 0.3]) {
      writeFileSync('in/a.dcm', spaced(1, hurst));
      runs.push(...(await json('estimate in --project P')).rows.map(({ run }) => run));
    }
    expect(runs).toEqual([1, 2, 1]);
  });

  it.each([
    ['estimate a.dcm --manifest list.csv', 'leave out a.dcm'],
    ['estimate . --shard 1/4 --project P', 'cannot be used with'],
    ['estimate . --protocol P --order 1', '--order does not go with --protocol'],
    ['estimate . --shard 0/4', 'I from 1 to N'],
  ])('refuses %s', async (line, cause) => {
    expect(await batchIn().hurst(line)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  });
});

it('a batch keeps its order, and starts only so much behind a slow item', async () => {
  const items = [...Array(100).keys()];
  const seen = [];
  let [started, mostAhead] = [0, 0];
  const work = async (item) => {
    mostAhead = Math.max(mostAhead, ++started - seen.length);
    if (item % 50 === 0) await new Promise(setImmediate);
    return item;
  };
  for await (const [, result] of inOrder(items, work, 2)) seen.push(result);
  expect([seen, mostAhead]).toEqual([items, 16]);
});

describe('shards', () => {
  const hasParallel = /^GNU parallel/.test(spawnSync('parallel', ['--version']).stdout ?? '');

  it('from GNU parallel merge into the CSV of one run', async ({ skip }) => {
    skip(!hasParallel, 'GNU parallel is not installed');
    const { folder, hurst } = batchIn(STUDY);
    const call = 'estimate --manifest list.csv --csv';
    const command = `"$NODE" "$HURST" ${call} --shard {}/2 > part{}.csv`;
    const env = {
      ...process.env,
      NODE: process.execPath,
      HURST: join(PROJECT, 'out/hurst.cjs'),
      PARALLEL_HOME: folder,
    };
    spawnSync('parallel', ['--jobs', '2', command, ':::', '1', '2'], { cwd: folder, env });
    const whole = await hurst(call);
    const merged = await hurst('merge part2.csv part1.csv');
    expect(merged).toMatchObject({
      stdout: whole.stdout,
      status: 1,
      stderr: expect.stringContaining('spacing differs'),
    });
    expect(csvRows(whole.stdout).slice(0, 2)).toMatchObject([
      {
        hurst: expect.stringMatching(/^0\.\d+$/),
        manifest_hurst: "'=1+1",
        2024: '007',
        T: '-2.50',
      },
      { hurst: '', manifest_hurst: 'two\nlines', error: expect.stringContaining('gone.dcm') },
    ]);
  });

  it('of plain files merge into the JSON of one run', async () => {
    const { folder, hurst } = batchIn({ 'a.dcm': textureFile() });
    const call = 'estimate gone a.dcm a.dcm --json';
    const whole = await hurst(call);
    const parts = [await hurst(`${call} --shard 2/2`), await hurst(`${call} --shard 1/2`)];
    writeFileSync(join(folder, 'joined'), parts.map(({ stdout }) => stdout).join(''));
    expect(await hurst('merge joined')).toMatchObject({ stdout: whole.stdout, status: 1 });
  });

  /** The JSON lines of a shard of five inputs, each with two rows. */
  function part(index, { count = 3, call = '' } = {}) {
    const { items, markOf } = shareOf([...'abcde'], { index, count }, { call, describe: String });
    const line = (file, at, row) => `${JSON.stringify({ file, shard: markOf(at, row, 2) })}\n`;
    return items.map((file, at) => line(file, at, 0) + line(file, at, 1)).join('');
  }
  async function faultsOf(...parts) {
    const folder = scratchFolder({ ...parts });
    const { faults } = await checkParts(parts.map((_, i) => join(folder, String(i))));
    return faults.map(({ message }) => message.replaceAll(join(folder, '/'), 'part ')).join('\n');
  }

  it.each([
    ['whole', [part(3), part(1), Buffer.from(`\uFEFF${part(2)}`, 'utf16le')], /^$/],
    ['more than the inputs', [1, 2, 3, 4, 5, 6].map((i) => part(i, { count: 6 })), /^$/],
    ['missing', [part(3), ''], /^part 1: It has no rows.\nShards 1-2 of 3 are missing.$/],
    [
      'repeated',
      [part(1), part(2), part(3), part(2)],
      /^Shard 2 of 3 is repeated, in part 1 and part 3/,
    ],
    [
      'of other options',
      [part(1, { call: 'x' }), part(2), part(3)],
      /^part 0: From another run.* options/,
    ],
    [
      'of another count',
      [part(1), part(2), part(3, { count: 4 })],
      /^part 2: .* shards is 4 and not 3/,
    ],
    [
      'mixed with messages',
      [part(1), part(2), `${part(3)}error: x\n`],
      /^part 2: Line 3 is not a row/,
    ],
    ['no shards', ['{"file":"a"}\n'], /^part 0: It is not a shard/],
  ])('that are %s are told so', async (_, parts, expected) => {
    expect(await faultsOf(...parts)).toMatch(expected);
  });

  it('that are cut short anywhere are named', async () => {
    const { length } = part(1);
    const ends = [...Array(length - 1).keys()].filter(
      (end) => end % 7 === 1 || part(1)[end - 1] === '\n',
    );
    for (const end of ends) {
      expect(await faultsOf(part(1).slice(0, end), part(2), part(3))).toMatch(
        /^part 0: .*cut short/,
      );
    }
  });
});
