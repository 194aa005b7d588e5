import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { gatherEntries } from '#main/cohort/gather.ts';
import { walk } from '#main/files/walk.ts';
import { tasks } from '#main/jobs/tasks.ts';
import { scratchFolder } from '../launch/scratch.ts';
import { buildDicom } from '../support/dicom-builder.ts';
import { patternFile } from '../support/texture-files.ts';

/** The tasks run on this thread, as starting workers would take longer than these tests do. */
const context = { pool: { run: async (name, input) => tasks[name](input) } };

const blanks = (names) => Object.fromEntries(names.split(' ').map((name) => [name, '']));
const uploads = (files) =>
  Object.entries(files).map(([name, content]) => ({ name, bytes: Buffer.from(content) }));
const gather = (files) => gatherEntries(context, uploads(files));
const namesOf = (files) => files.map(({ name }) => name);
const pairs = ({ entries }) =>
  entries.map(({ name, regionFiles }) => [name, ...namesOf(regionFiles)].join(' '));

const slice = (z) =>
  buildDicom({
    width: 4,
    height: 4,
    pixels: new Uint16Array(16),
    tags: {
      '00080016': ['UI', '1.2.840.10008.5.1.4.1.1.2'],
      '00080060': ['CS', 'CT'],
      '0020000e': ['UI', '1.2.3'],
      '00200032': ['DS', `0\\0\\${z}`],
      '00200037': ['DS', '1\\0\\0\\0\\1\\0'],
    },
  });
const SERIES = { 'ct/IM1': slice(2), 'ct/IM2': slice(0), 'ct/IM3': slice(1) };

describe('a folder', () => {
  it('has its first-level subfolders as groups, in natural order', async () => {
    const { entries, notes } = await gather(
      blanks('old/x/10.png old/x/2.png Old/b.tif images/young/c.png d.png'),
    );
    expect(entries.map(({ name, group }) => [name, group])).toEqual([
      ['d.png', null],
      ['images/young/c.png', 'young'],
      ['old/x/2.png', 'old'],
      ['old/x/10.png', 'old'],
      ['Old/b.tif', 'old'],
    ]);
    expect(notes).toEqual([
      '"old", "Old" are taken as one group, "old".',
      'Images in no group (1): d.png.',
    ]);
  });

  it.each([
    'a.dcm a_mask.png',
    'a.png A-Mask.TIF',
    'a.png a_mask_left.png a_mask_right.png',
    'a.nii.gz a_seg.nii.gz',
    'a.png masks/a.png',
    'a.png mask_a.png',
    'image1.png mask1.png',
    'images/g/a.png masks/g/a.tif',
    'g/images/a.png g/labels/a.png',
    'g/a.png g_masks/a.png',
    'g/a.png masks/a_mask.png',
    'a.png a.roi',
    'a.png a.png.roi',
    'a.png a.zip',
    'a.png a_RoiSet.zip',
    'a.png rois/a.zip',
    'p1/a.png p1/mask.png p1/RoiSet.zip',
  ])('pairs %s', async (names) => {
    const other = 'z/other.png';
    expect(pairs(await gather(blanks(`${other} ${names}`)))).toEqual([names, other]);
  });

  it('keeps the masks of like-named images apart', async () => {
    const found = await gather(
      blanks('a/1.png a/1_mask.png b/1.png b/10.png b/10_mask.png c/1.png c/1.tif masks/c/1.tif'),
    );
    expect(pairs(found)).toEqual([
      'a/1.png a/1_mask.png',
      'b/1.png',
      'b/10.png b/10_mask.png',
      'c/1.png',
      'c/1.tif masks/c/1.tif',
    ]);
    expect(found.notes).toEqual(['Images with no mask or ImageJ region (2): b/1.png, c/1.png.']);
  });

  it('tells of all that it leaves out', async () => {
    const found = await gather({
      ...blanks(
        'a.png b_seg.png c_mask.png RoiSet.zip list.xlsx .DS_Store __MACOSX/a.png ~$list.xlsx',
      ),
      'runs.csv': 'run,image,hurst,hurst_low\n1,a.png,0.5,0.4\n',
      'paper.pdf': '%PDF-1.4',
    });
    expect(pairs(found)).toEqual(['a.png', 'b_seg.png']);
    expect(found.notes).toEqual([
      expect.stringMatching(/no image has their name \(1\): c_mask.png/),
      expect.stringMatching(/several images \(1\): RoiSet.zip/),
      expect.stringMatching(/\(1\): list.xlsx.* CSV/),
      expect.stringMatching(/no manifest.*: runs.csv/),
      expect.stringMatching(/not images \(1\): paper.pdf/),
    ]);
  });

  it('makes one entry of a series, whose mask goes by its folder', async () => {
    const found = await gather({ ...SERIES, 'ct_mask.png': '' });
    expect(pairs(found)).toEqual(['ct ct_mask.png']);
    expect(namesOf(found.entries[0].files)).toEqual(['ct/IM2', 'ct/IM3', 'ct/IM1']);
  });
});

describe('a manifest in a folder', () => {
  const FILES = {
    ...SERIES,
    ...blanks('Hips/a.png masks/a.png unlisted.png'),
    ['hüfte.png'.normalize('NFD')]: '',
    'whole.pgm': patternFile(() => 0, { width: 5, height: 3 }),
    'list.csv':
      'image;mask;group\nhüfte.png;masks/a.png;Old  men\n.\\hips\\A.PNG;masks\\a.png;old men\n' +
      'ct;masks/a.png;x\ngone.png;;x\nHips/a.png;gone.png;x\nwhole.pgm;;x\n',
  };

  it.each(['uploaded', 'on disk'])('decides, when it is %s', async (how) => {
    const folder = scratchFolder(FILES);
    const files = how === 'uploaded' ? uploads(FILES) : await walk(folder);
    const { entries, notes } = await gatherEntries(context, files);
    const place = ({ name, path }) =>
      (path ? relative(folder, path).replaceAll('\\', '/') : name).normalize().toLowerCase();
    expect(
      entries.map((one) => [one.files.map(place).join(), one.group, one.failure?.message]),
    ).toEqual([
      ['hüfte.png', 'Old men', undefined],
      ['hips/a.png', 'Old men', undefined],
      ['ct/im2,ct/im3,ct/im1', 'x', undefined],
      ['', 'x', expect.stringContaining('Line 5 of the manifest: There is no file "gone.png"')],
      ['', 'x', expect.stringContaining('Line 6 of the manifest: There is no file "gone.png"')],
      ['whole.pgm', 'x', undefined],
    ]);
    expect(entries[5].box).toEqual({ kind: 'rectangle', x: 0, y: 0, width: 5, height: 3 });
    expect(notes.at(-1)).toMatch(/names them \(1\): unlisted.png/);
  });

  it('is read in the code page in which its paths name files', async () => {
    const cyrillic = (text) =>
      Buffer.from([...text].map((letter) => letter.charCodeAt(0) - (letter > 'z' ? 0x350 : 0)));
    const list = cyrillic('image;group\nбедро.png;перелом\n');
    const { entries, notes } = await gather({ 'бедро.png': '', 'list.csv': list });
    expect(entries).toMatchObject([{ name: 'бедро.png', group: 'перелом', failure: null }]);
    expect(notes).toEqual([expect.stringContaining('windows-1251')]);
  });

  it('reaches other files only from a path of its own', async () => {
    const outside = join(scratchFolder({ 'a.png': '' }), 'a.png');
    const text = `image\n${outside}\n../beside.png\nnear.png\n`;
    const folder = scratchFolder({ 'in/list.csv': text, ...blanks('beside.png in/near.png') });
    const own = { name: 'list.csv', path: join(folder, 'in/list.csv') };
    const reached = async (file) =>
      (await gatherEntries(context, [file])).entries.flatMap(({ files }) => files).length;
    expect(await reached(own)).toBe(3);
    expect(await reached({ ...own, uploaded: true })).toBe(0);
    expect(await reached(uploads({ 'list.csv': text })[0])).toBe(0);
  });

  it('does not guess between files, or between manifests', async () => {
    const { entries } = await gather({
      ...blanks('ab.png AB.png'),
      'm.csv': 'image\nAb.png\nAB.png\n',
    });
    expect(entries.map(({ failure }) => failure?.message)).toEqual([
      expect.stringContaining('could be "ab.png" or "AB.png"'),
      undefined,
    ]);
    const two = { 'a.csv': 'image\na.png\n', 'b.csv': 'image\nb.png\n' };
    await expect(gather(two)).rejects.toThrow('Several tables');
    expect(pairs(await gather({ ...two, 'Manifest.csv': 'image\nc.png\n' }))).toEqual(['c.png']);
    await expect(gather({ 'list.xlsx': 'PK\x03\x04' })).rejects.toThrow('list.xlsx: A workbook');
  });
});
