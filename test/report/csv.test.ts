import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { exportRuns, toCsv } from '#main/services/tables.ts';
import { scratchFolder } from '../launch/scratch.ts';

const NOTES = ['two\nlines\n- and a list', 'é 骨 "quoted", #1; it’s', "back\\ 'x", 'nul\0here'];
const RUNS = NOTES.map((note, i) => ({
  id: i + 1,
  kind: 'estimate',
  request: { shape: null, frame: 0, settings: { lags: [1, 2] } },
  result: {
    ...{ hurst: (i - 1) / 3, interval: [0, 1], confident: i < 3 },
    ...{ directions: [], scales: {}, warnings: [] },
  },
  tags: [],
  note,
}));

/** Each prints the first heading, twelve times each H, and each note's code points. */
const R = `table <- read.csv(commandArgs(TRUE)[1], fileEncoding = "UTF-8-BOM")
cat(names(table)[1], 12 * table$hurst, unlist(lapply(enc2utf8(table$note), utf8ToInt)))`.replace(
  '\n',
  ';',
);
const PANDAS = `import sys, pandas
table = pandas.read_csv(sys.argv[1])
print(table.columns[0], *("%g" % (12 * h) for h in table.hurst), *map(ord, "".join(table.note)))`;
const READERS = [
  ['R', [['Rscript', '-e', R]], 'NA'],
  ['pandas', ['python3', '/usr/bin/python3'].map((python) => [python, '-c', PANDAS]), 'nan'],
];

describe('a CSV table', () => {
  it.for(READERS)('opens in %s with its numbers and notes', ([name, calls, missing], { skip }) => {
    const file = join(scratchFolder({ 'runs.csv': exportRuns(RUNS, 'csv') }), 'runs.csv');
    const options = { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C.UTF-8' } };
    const read = calls
      .values()
      .map(([program, ...words]) => spawnSync(program, [...words, file], options))
      .find(({ error, stderr }) => !error && !stderr.includes('ModuleNotFoundError'));
    if (!read) {
      console.warn(`Skipping the reading of a table by ${name}, which is not installed.`);
      skip();
    }
    const points = [...NOTES.join('').replace('\0', '\uFFFD')].map((one) => one.codePointAt(0));
    expect(read.stdout.trim()).toBe(['run', -4, 0, 4, missing, ...points].join(' '));
  });

  it.each([',', ';', '\t'])('has no cell that is a formula, where %j separates', (delimiter) => {
    const formulas = ['=1+1', ' +SUM(A1)', '-2|x!A', '@SUM(1)', '＝1', '"=1"'];
    const texts = formulas.flatMap((one) =>
      ['', 'a;', 'a\t', 'a\r\n', 'a,'].map((at) => `${at}${one};`),
    );
    const table = toCsv(texts.map((text) => ({ first: 1, [text]: text })));
    // Excel honours a quote only at the start of a cell, so under another separator none counts.
    const cells =
      delimiter === ','
        ? Papa.parse(table, { delimiter }).data.flat()
        : table.split(/\r\n|\r|\n/).flatMap((line) => line.split(delimiter));
    expect(cells.length).toBeGreaterThan(texts.length);
    expect(cells.filter((cell) => /^\s*[=+\-@＝]/.test(cell))).toEqual([]);
  });

  it('keeps negative numbers, and a column that the first row lacks', () => {
    expect(toCsv([{ hurst: -0.25 }, { hurst: 1, late: 'x' }])).toBe(
      'hurst,late\r\n-0.25,\r\n1,x\r\n',
    );
  });
});
