import { describe, expect, test } from 'vitest';
import { encodeField } from '#main/imaging/write-field.ts';
import { findColumn } from '#main/tables/columns.ts';
import { readTable } from '#main/tables/read-table.ts';
import { brownianPaths, bytesOf, read, tableOf } from './files.ts';

const [PATH, OTHER] = brownianPaths(0.5, 60, 2, 1).map((path) =>
  Array.from(path, (value) => Number((4000 * value - 321.45).toFixed(2))),
);
const table = (header, line) => tableOf(header, PATH, line);
const CLEAN = table('time,Débit', (v, i) => `${i / 4},${v}`);
const comma = (value) => String(value).replace('.', ',');
const grouped = (value, locale) => value.toLocaleString(locale, { minimumFractionDigits: 2 });
const utf16 = (text) => Buffer.from(text, 'utf16le');
const withLine = (number, line, text = CLEAN) =>
  text
    .split('\n')
    .with(number - 1, line)
    .join('\n');
const day = (i) => new Date(Date.UTC(2024, 0, 1 + i));
const npy = async (shape, values) =>
  Buffer.concat(
    [(await encodeField('a.npy', { shape, values: Float64Array.from(values) })).bytes].flat(),
  );

describe('a file as people save it gives the clean values', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'UTF-8 with a mark and CRLF': `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`,
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'UTF-16 with a mark': utf16(`\uFEFF${CLEAN}`),
      'UTF-16 without one': utf16(CLEAN),
      'big-endian UTF-16': utf16(CLEAN).swap16(),
      'Windows-1252': Buffer.from(CLEAN, 'latin1'),
      'semicolons and decimal commas': table('time;Débit', (v, i) => `${comma(i / 4)};${comma(v)}`),
      'tabs, German groups': table('time\tDébit', (v, i) => `${i}\t${grouped(v, 'de')}`),
      'French groups': table('time;Débit', (v, i) => `${i};${grouped(v, 'fr')}`),
      'quoted English groups': table('"time","Débit"', (v, i) => `"${i}","${grouped(v, 'en')}"`),
      'a sep= line': `sep=|\n${CLEAN.replaceAll(',', '|')}`,
      'a title, settings and units': `Run 4,\nRate,250\n\n${CLEAN.replace('\n', '\ns,mV\n')}`,
      'comments and empty rows': `# by "hand\n${CLEAN.replace('\n1,', '\n\n,\n# moved\n1,')}\n\n`,
      'a total and a footer': `${CLEAN}Total,99\n\nExported today\n`,
      'a Unicode minus': CLEAN.replaceAll('-', '−'),
      'negatives in brackets': CLEAN.replace(/-(.*)/g, '($1)'),
      'capitals and spaces': table('TIME , DÉBIT', (v, i) => ` ${i} , ${v} `),
      'a unit in the name': table('time (s),Débit (l/s)', (v, i) => `${i},${v}`),
      'a delimiter after each value': table('time,Débit', (v, i) => `${i},${v},`),
      'write.csv in R': table('"","Débit"', (v, i) => `"${i + 1}",${v}`),
      'write.table in R': table('"Débit"', (v, i) => `"${i + 1}" ${v}`),
      'the index of pandas': table(',time,Débit', (v, i) => `${i},${i / 4},${v}`),
      'savetxt in NumPy': table(
        '# time Débit',
        (v, i) => `${i.toExponential(18)} ${v.toExponential()}`,
      ),
      'one column of decimal commas': table('Débit', comma),
      'American dates': table(
        'Date,Débit',
        (v, i) => `${day(i).toLocaleDateString('en-US', { timeZone: 'UTC' })},${v}`,
      ),
    }),
  )('%s', async (_, content) => {
    expect(await read(content)).toMatchObject({ values: PATH, faults: {} });
    const named = await read(content, { column: 'débit' });
    expect([named.values, named.faults]).toEqual([PATH, {}]);
  });

  test.each(
    Object.entries({
      'one column': table(null, String),
      'decimal commas': table(null, comma),
      'time and value': table(null, (v, i) => `${i / 4}   ${v}`),
      'one row': PATH.join(','),
      'a Series of pandas': table(',0', (v, i) => `${i},${v}`),
    }),
  )('with no header: %s', async (_, content) => {
    expect((await read(content)).values).toEqual(PATH);
  });
});

const wholes = PATH.map((value) => Math.abs(Math.round(value / 2)) + 700);

test.each([
  [withLine(7, '1.25,abc'), /Line 7, column "Débit": "abc" is not a finite number.*NA/],
  [withLine(2, '0,Inf'), /Line 2.*"Inf"/],
  [withLine(2, 'about 1.5', table('x', String)), /Line 2: "about 1.5"/],
  [withLine(7, '1.25,"3,5"'), /Line 7.*"3,5".*decimal point/],
  [withLine(7, '1.25,3,5'), /Line 7 has 3 values where the table has 2/],
  [withLine(7, '1.25,"3'), /Line 7 opens a quotation mark/],
  [withLine(7, '1.25,3%'), /Line 7.*"3%" is not in the unit/],
  [table('n,x', (v, i) => `${i + 1},${comma(v)}`), /names 2 columns, but line 2 has 3/],
  [tableOf('x', wholes, (v) => v.toLocaleString('de')), /Line \d+: "\d\.\d+" is .*--decimal/],
  [tableOf('x', wholes, (v) => `"${v.toLocaleString('en')}"`), /with a decimal comma.*--decimal/],
  [table('t,a,b', (v, i) => `${i},${v},${OTHER[i]}`), /Several columns.*"a", "b"\. .*--column/],
  [table('time,x', (_, i) => `${i},`), /"time" holds times, "x" is empty/],
  ['time,x\n', /no values below/],
])('doubt is refused with its place and its remedy: %#', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('the decimal mark settles what the file does not', async () => {
  const content = tableOf('x', wholes, (value) => value.toLocaleString('de'));
  expect((await read(content, { decimal: 'comma' })).values).toEqual(wholes);
});

test('gaps keep their place, and are named by line', async () => {
  const { values, faults } = await read(withLine(9, '1.75,NA', withLine(4, '0.5,')));
  expect(values).toEqual(PATH.with(2, NaN).with(7, NaN));
  expect(faults).toEqual({
    gaps: expect.stringContaining('2 values are missing, on lines 4 and 9'),
  });
  const lone = table('x', String);
  expect((await read(withLine(4, '""', lone))).values).toEqual(PATH.with(2, NaN));
  expect((await read(withLine(4, '', lone))).faults['empty-rows']).toContain('line 4');
  expect((await read(withLine(4, '-999999', lone))).faults.jump).toContain('line 4');
});

test('uneven and unsorted times are named, and rounded ones are not', async () => {
  const timed = (time) => read(table('time,x', (v, i) => `${time(i)},${v}`));
  expect((await timed((i) => (i / 360).toFixed(3))).faults).toEqual({});
  expect((await timed((i) => `${(20 + i) % 24}:00`)).faults).toEqual({});
  expect((await timed((i) => (i < 10 ? i : i + 1))).faults['uneven-sampling']).toMatch(
    /line 12, first from 9 to 11/,
  );
  const twice = await timed((i) => i % 30);
  expect(twice.values).toEqual(PATH);
  expect(twice.faults['unsorted-time']).toMatch(/line 32 it goes back from 29 to 0.*as they stand/);
  const shuffled = await read(table('time,x', (_, i) => `${(7 * i) % 60},${PATH[(7 * i) % 60]}`));
  expect(shuffled.values).toEqual(PATH);
  expect(shuffled.faults['unsorted-time']).toContain('put in order');
});

test('a narrow array is a signal or a table, and a wide one an image', async () => {
  for (const shape of [[60], [60, 1], [1, 60]]) {
    expect((await read(await npy(shape, PATH))).values).toEqual(PATH);
  }
  const three = await npy(
    [60, 3],
    PATH.flatMap((value, i) => [i / 4, value, OTHER[i]]),
  );
  await expect(read(three)).rejects.toThrow('"2", "3"');
  expect((await read(three, { column: '3' })).values).toEqual(OTHER);
  expect((await read(three, { column: '1' })).faults).toHaveProperty('time-column');
  expect((await read(await npy([2, 60], [...PATH, ...OTHER]), { column: '2' })).values).toEqual(
    OTHER,
  );
  expect((await read(await npy([10, 12], [...PATH, ...OTHER]))).header).toMatchObject({
    height: 10,
  });
});

test('a matrix of numbers is an image, with or without the numbering of pandas', async () => {
  const values = [...PATH, ...OTHER];
  const rows = Array.from({ length: 10 }, (_, y) => values.slice(12 * y, 12 * y + 12).join());
  const numbered = tableOf(`,${[...Array(12).keys()]}`, rows, (row, y) => `${y},${row}`);
  for (const content of [rows.join('\n'), numbered]) {
    expect(await read(content)).toMatchObject({ header: { width: 12, height: 10 }, values });
  }
});

test('a table of words keeps its spaces, quotes and line numbers', () => {
  const text = 'My cohort\nImage,Group\n"a, left.png",old\n\n"b\nc.png",young men\nd.png,\n';
  const { names, columns, lines } = readTable(bytesOf(text), { header: 'always' });
  expect(columns[findColumn(names, 2, 'image')]).toEqual(['a, left.png', 'b\nc.png', 'd.png']);
  expect([columns[1], lines]).toEqual([
    ['old', 'young men', ''],
    [3, 5, 7],
  ]);
});
