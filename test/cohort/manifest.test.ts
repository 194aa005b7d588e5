import * as fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { manifestTable, readManifest } from '#main/cohort/manifest.ts';
import { readTable } from '#main/tables/read-table.ts';
import { HurstError } from '#shared/errors.ts';

const read = (content) => readManifest(manifestTable(Buffer.from(content)));
const meaning = ({ lines }) => lines.map((one) => ({ ...one, line: 0 }));
const box = (x, y, width, height) => ({ kind: 'rectangle', x, y, width, height });

const ROWS = [
  ['image', 'mask', 'x', 'y', 'width', 'height', 'group', 'id', 'note'],
  ['hüfte, links.png', '', '4', '8', '64', '1200', 'old men', '007', 'said "no"; left'],
  ['#2.png', 'm\\2.png', '', '', '', '', 'young', '1e3', 'two\nlines'],
  ['%3.png', '', '', '', '', '', '', '-2,50', '"quoted"'],
];
const saved = (options = {}, rows = ROWS) => `${Papa.unparse(rows, options)}\r\n`;

describe('a manifest', () => {
  it('gives regions and groups, and copies other columns as text', () => {
    const { lines, copied, notes } = read(saved());
    expect([copied, notes]).toEqual([['id', 'note'], []]);
    expect(lines).toMatchObject([
      { line: 2, image: 'hüfte, links.png', box: box(4, 8, 64, 1200), group: 'old men' },
      { line: 3, image: '#2.png', mask: 'm\\2.png', box: null, failure: null },
      { line: 5, image: '%3.png', mask: null, box: null, group: null, failure: null },
    ]);
    expect(lines.map(({ columns }) => [columns.id, columns.note])).toEqual(
      ROWS.slice(1).map((row) => row.slice(7)),
    );
  });

  const header = [' IMAGE ', 'Mask', 'X (px)', 'Y', 'W', 'Height_px', 'Group', 'id', 'note'];
  const padded = ROWS.map((row) => ['', ...row, '']);
  it.each(
    Object.entries({
      semicolons: saved({ delimiter: ';' }),
      'tabs in UTF-16': Buffer.from(`\uFEFF${saved({ delimiter: '\t' })}`, 'utf16le'),
      'a code page': Buffer.from(saved(), 'latin1'),
      'a mark and all cells quoted': `\uFEFF${saved({ quotes: true })}`,
      'old Mac line ends': saved({ newline: '\r' }),
      'a declared separator': `sep=|\n${saved({ delimiter: '|' })}`,
      'other spellings': saved({}, [header, ...ROWS.slice(1)]),
      'titles and empty rows': `Image\n\n${saved({}, [ROWS[0], [' ', ''], ...ROWS.slice(1)])},,\n`,
      'a title with commas': `Hips, knees, 2024\n${saved({ delimiter: ';' })}`,
      'empty columns': saved({}, padded),
      'a repeated header': saved({}, [...ROWS, ROWS[0]]),
      'pandas and R': saved()
        .replace(',,4,8,', ',NA,4.0,8.0,')
        .replace('png,,,,,y', 'png,NA,NA,NA,NA,y'),
    }),
  )('reads the same with %s', (_, content) => {
    expect(meaning(read(content))).toEqual(meaning(read(saved())));
  });

  it('may have one column, whose names hold anything', () => {
    const names = ['a b.png', 'c;d.png', 'e,f.png', '12', '//server/g.png', '# 4.png'];
    const { lines, notes } = read(`Hips\nImage\n${names.join('\n')}\n# checked`);
    expect(lines.map(({ image }) => image)).toEqual(names);
    expect(notes).toEqual([
      'Lines left out as text above the header (1): 1.',
      'Lines left out as comments (1): 9.',
    ]);
  });

  it('keeps a first row that has only its image', () => {
    expect(read('image,group\nb,\nc,x\n').lines.map(({ image }) => image)).toEqual(['b', 'c']);
  });

  it("takes a lone height for a patient's, and keeps both of two columns of one name", () => {
    const { lines, notes } = read(',image,height,age,age\n0,a.png,171,60,61\n');
    expect(lines[0].box).toBeNull();
    expect(lines[0].columns).toEqual({ 'column 1': '0', height: '171', age: '60', age_2: '61' });
    expect(notes).toEqual([expect.stringMatching(/no box/), expect.stringMatching(/"age_2"/)]);
  });

  it.each([
    ['a.png,,1,2,,', 'lacks its width and height'],
    ['a.png,m.png,1,2,3,4', 'both a mask and a box'],
    ['a.png,,1.5,2,3,4', 'The x is "1.5"'],
    ['a.png,,1,2,1.250,4', 'The width is "1.250"'],
    ['a.png,,1,2,3,40%', 'The height is "40%"'],
    ['a.png,,1,2,0,4', '0 × 4 pixels'],
    ['a,b.png,,1,2,3,4', '7 cells under a header of 6'],
    [',,1,2,3,4', 'names no image'],
    ['a.png,', 'ends after 2 of its 6 cells'],
  ])('fails only the line %s', (line, cause) => {
    const { lines } = read(`image,mask,x,y,width,height\nb.png,,,,,\n${line}`);
    expect(lines.map(({ failure }) => failure?.message)).toEqual([
      undefined,
      expect.stringContaining(cause),
    ]);
  });

  it.each([
    ['image,Group,group \na,b,c', 'Columns 2 and 3 are each named "group"'],
    ['image,x,y\na,1,2', 'lacks "width", "height"'],
    ['image,x (mm),y (mm)\na,1,2', 'in pixels'],
    ['file;group\na;b', 'No column is named "image": line 1 has "file", "group"'],
    ['image,note\na,"open\nb,c\n', 'Line 2 opens a quotation mark'],
    ['image,group\n', 'lists no images'],
    ['\n', 'is empty'],
    ['PK\x03\x04\x14\0', 'Save its sheet as CSV'],
    ['\x89PNG\r\n\x1a\n\0\0', 'not text'],
  ])('refuses %j', (content, cause) => expect(() => read(content)).toThrow(cause));
});

describe('a spoilt manifest', () => {
  const files = [saved(), saved({ delimiter: ';', quotes: true })].flatMap((text) => [
    Buffer.from(text),
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
  ]);
  function outcomeOf(bytes) {
    try {
      return read(bytes).lines;
    } catch (error) {
      expect(error).toBeInstanceOf(HurstError);
      return [];
    }
  }

  it('never gives a wrong box or group, wherever it is cut', () => {
    const whole = read(files[0]).lines;
    for (let end = 0; end < files[0].length; end++) {
      outcomeOf(files[0].subarray(0, end)).forEach(({ failure, box, group }, i) => {
        if (!failure) expect([box, group]).toEqual([whole[i].box, whole[i].group]);
      });
    }
  });

  it('gives sound lines or a refusal, however it is cut and altered', () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('",;\n\t#.-0')));
    const edits = fc.array(fc.tuple(fc.nat(), byte), { maxLength: 6 });
    const property = fc.property(
      fc.constantFrom(...files),
      edits,
      fc.nat(200),
      (file, changes, cut) => {
        const bytes = Buffer.from(file.subarray(0, Math.max(file.length - cut, 1)));
        for (const [at, value] of changes) bytes[at % bytes.length] = value;
        for (const { image, mask, box, failure } of outcomeOf(bytes)) {
          expect(Boolean(failure ?? image) && !(mask && box)).toBe(true);
          if (box) expect([box.x, box.y, box.width, box.height].every(Number.isInteger)).toBe(true);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

it.each([
  ['tip,mass\nb,\nc,2\nd,3\n', ['tip', 'mass']],
  ['Masses\ntip,mass\nb,NA\nc,2\nd,3\n', ['tip', 'mass']],
  ['tip,mass,site\nb,,\nc,2,x\nd,3,y\n', ['tip', 'mass', 'site']],
  ['b,\nc,2\nd,3\n', null],
])('a table of numbers keeps a first row that has a label and no value: %j', (text, names) => {
  const table = readTable(Buffer.from(text));
  expect([table.names, table.columns[0]]).toEqual([names, ['b', 'c', 'd']]);
});
