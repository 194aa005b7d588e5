import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { gatherPictures } from '#main/report/gather-pictures.ts';
import { thumbnail } from '#main/report/thumbnail.ts';
import { Context } from '#main/services/context.ts';
import { buildDicom } from '../support/dicom-builder.ts';
import { frameOf } from '../support/fields.ts';
import { BOX, DEFAULTS } from '../support/studio.ts';
import { TEXTURE, textureFile, texturePixels } from '../support/texture-files.ts';
import { studioIn, wordsOf } from './in-process.ts';

const CHOICE = { quantity: 'hurst', pair: null };
const HOSTILE = `<script>"'&{a|b}</svg>`;

const textOf = (page) =>
  page
    .replace(/<style[^]*?<\/style>|<\/?span>/g, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code))
    .replace(/\s+/g, ' ');

const commandsIn = (page) => page.match(/<pre>[^]*?<\/pre>/g).map((box) => textOf(box).trim());
const reportOf = async (ask, projectId) =>
  Buffer.from((await ask('reports.make', { projectId, ...CHOICE })).bytes).toString();

describe('a report', () => {
  it('leads with the comparison, keeps every row, and is repeated by its own commands', async () => {
    const names = Array.from({ length: 14 }, (_, i) => `scan${i}.dcm`);
    const pixels = (i) => texturePixels(i % 2 ? 0.7 : 0.3, i);
    const group = (i) => (i % 2 ? `"${HOSTILE.replace('"', '""')}"` : '0 control');
    const { ask, hurst } = studioIn({
      ...Object.fromEntries(
        names.map((name, i) => [`in/${name}`, buildDicom({ ...TEXTURE, pixels: pixels(i) })]),
      ),
      'in/list.csv': [
        'image,group',
        ...names.map((name, i) => `${name},${group(i)}`),
        'gone.dcm,',
      ].join('\n'),
    });
    const measuring = [
      'estimate',
      '--manifest',
      'in/list.csv',
      '--roi',
      '8,4,72,64',
      '--lags',
      '1,2,4',
    ];
    await expect(hurst(...measuring, '--project', HOSTILE)).rejects.toThrow('gone.dcm');
    const [{ id: projectId }] = await ask('projects.list');
    const { rows } = await ask('cohort.get', { projectId });
    await ask('cohort.update', { rowIds: [rows[0].id], excluded: true });
    const { contrast } = await ask('cohort.compare', { projectId, ...CHOICE });

    const page = await reportOf(ask, projectId);
    const text = textOf(page);
    const size = Math.abs(contrast.difference).toFixed(3);
    expect(text.slice(0, 300)).toContain(`Mean H is ${size} `);
    expect(text).toContain('15 rows: 13 measured, 1 failed, 1 excluded.');
    expect(text).toMatch(/1 scan0.dcm .*Excluded by the user.* 15 gone.dcm Failed. \w/);
    for (const { file, hurst: value } of rows.slice(1, 14)) {
      expect(text).toMatch(new RegExp(`${file} .{9,24} ${value.toFixed(3)} \\(`));
    }
    for (const part of [
      'lags = 1, 2, 4',
      'Region of every row: Template.',
      'Biermé, H. (2019)',
      'not a medical device',
      `“${HOSTILE}”`,
    ]) {
      expect(text).toContain(part);
    }
    expect([/class="chart"/g, /<image /g].map((one) => page.match(one).length)).toEqual([6, 13]);
    expect(page).not.toMatch(/<script|href="(?!data:|#)|src=|url\((?!#)|NaN|undefined/);
    expect(page.match(/<svg/g)).toHaveLength(page.match(/<\/svg>/g).length);

    const [again, protocol] = commandsIn(page).map((line) => wordsOf(line).slice(1));
    await hurst(...again);
    const timeless = (one) => textOf(one).replace(/made on .*? UTC/, '');
    expect(timeless(readFileSync('report.html', 'utf8'))).toBe(timeless(page));
    expect(await hurst(...protocol.with(1, 'in/scan3.dcm'))).toContain(`,${rows[3].hurst},`);
    await expect(hurst(...again, '--group', 'x', '--group', 'y')).rejects.toThrow(
      'no group called',
    );
  });

  it('gives each of a few drawn regions and signals its own answer and command', async () => {
    const signal = [...texturePixels()].slice(0, 300).join('\n');
    const { ask, refusal, json } = studioIn({ 'pulse.csv': signal });
    const { id: projectId } = await ask('projects.create', { name: 'Few' });
    const file = { name: 'a.dcm', bytes: textureFile() };
    const { image } = await ask('images.import', { projectId, file });
    expect((await refusal('reports.make', { projectId, ...CHOICE })).message).toContain(
      'Nothing in',
    );
    const drawn = { imageId: image.id, name: 'Neck', shape: BOX, ...DEFAULTS, method: 'spectrum' };
    const region = await ask('regions.create', drawn);
    const run = await ask('measure.region', { regionId: region.id });
    const { hurst } = await json('estimate', 'pulse.csv', '--project', 'Few');

    const page = await reportOf(ask, projectId);
    expect(textOf(page)).toContain(`a.dcm, Neck H = ${run.hurst.toFixed(3)}`);
    expect(textOf(page)).toContain(`pulse.csv, Whole signal H = ${hurst.toFixed(3)}`);
    expect(page).toContain('<rect x="8" y="4" width="72" height="64" />');
    expect(commandsIn(page)).toContain((await ask('runs.command', { id: run.id })).lines[0]);
  });

  it('pictures at most 240 frames, from every group, with warnings first', async () => {
    const { json, home } = studioIn({ 'a.dcm': textureFile() });
    await json('estimate', 'a.dcm', '--project', 'P');
    // The image has none of these frames, so each picture is the reason for that.
    const placed = Array.from({ length: 2000 }, (_, i) => ({
      ...{ runId: 1, imageId: 1, frame: i + 1 },
      row: { number: i, group: i < 1995 ? 'many' : 'few', warnings: i === 1500 ? [{}] : [] },
    }));
    const context = new Context(home, () => undefined);
    const { pictures, picturable } = await gatherPictures(context, placed, {}).finally(() =>
      context.close(),
    );
    expect([pictures.length, picturable]).toEqual([240, 2000]);
    expect(pictures.slice(-6).flatMap(({ rows }) => rows)).toEqual([
      1500, 1995, 1996, 1997, 1998, 1999,
    ]);
    expect(pictures[0].thumbnail).toContain('There is no frame 1');
  });

  it.each([
    ['MONOCHROME2', 255],
    ['MONOCHROME1', 0],
  ])('shows a %s image upright, in its true shape, with its mask', (photometric, high) => {
    const frame = frameOf(80, 80, (x, y) => (x < 40 && y < 20 ? 900 : y === 79 ? NaN : 5));
    const runs = [60 * 80 + 60, ...Array(12).fill([12, 68]).flat()];
    const shapes = [{ kind: 'mask', width: 80, height: 80, runs }];
    const header = { photometric, pixelSpacingMm: [0.1, 0.2] };
    const { width, height, data, palette } = decode(
      Buffer.from(thumbnail({ frame, header, shapes, side: 40 }).png, 'base64'),
    );
    const blueAt = ([x, y]) => palette[data[y * width + x]][2];
    expect([width, height]).toEqual([40, 20]);
    expect(
      [
        [2, 2],
        [37, 2],
        [2, 19],
        [32, 16],
      ].map(blueAt),
    ).toEqual([high, ...Array(3).fill(255 - high)]);
    expect(
      [
        [30, 16],
        [35, 16],
        [32, 15],
        [32, 17],
      ].map(blueAt),
    ).toEqual([10, 10, 10, 10]);
  });
});
