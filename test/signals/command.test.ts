import { expect, test } from 'vitest';
import { commandIn } from '../cli/command.ts';
import { brownianPaths, tableOf } from './files.ts';

const [PATH, OTHER] = brownianPaths(0.6, 600, 2, 3);
const FILES = {
  'one.txt': tableOf(null, PATH, String),
  'two.csv': tableOf('t,a,b', PATH, (value, i) => `${i},${value},${OTHER[i]}`),
};

test('a bare flag never swallows a file, and a flag of another method is named', async () => {
  const { json, hurst } = commandIn(FILES);
  const { rows } = await json('estimate --method whittle --noise one.txt');
  expect(rows).toEqual((await json('estimate --method whittle --noise white one.txt')).rows);
  expect(rows).toMatchObject([{ file: 'one.txt', detector: expect.anything() }]);
  expect(await hurst('estimate --noise one.txt')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--noise belongs to --method whittle'),
  });
});

test('inspect lists the columns that estimate asks about, and each is kept apart', async () => {
  const { json } = commandIn(FILES);
  const [{ columns }] = (await json('inspect two.csv')).rows;
  expect(columns.map(({ role }) => role)).toEqual(['time', 'signal', 'signal']);
  const [a] = (await json('estimate two.csv --column a --project P')).rows;
  const [b] = (await json('estimate two.csv --column b --project P')).rows;
  expect(a.hurst).not.toBe(b.hurst);
  expect((await json(`runs rerun ${b.run}`)).rows).toMatchObject([{ identical: true }]);
});
