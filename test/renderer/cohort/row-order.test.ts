import { expect, test } from 'vitest';
import { orderRows } from '../../../renderer/cohort/table/row-order.ts';

const row = (file, changes) => ({
  file,
  regionName: null,
  group: null,
  columns: {},
  status: 'measured',
  excluded: false,
  hurst: null,
  warnings: [],
  ...changes,
});
const ROWS = [
  row('a10', { hurst: 0.3, columns: { site: 'Orléans' } }),
  row('a9', { status: 'failed' }),
  row('b', { hurst: -0.1, excluded: true, group: 'Control' }),
  row('c', { hurst: 0.5, warnings: [{ code: 'small' }] }),
];

function shown(order) {
  const rows = orderRows(ROWS, { filter: 'all', search: '', sort: null, ...order });
  return rows.map(({ file }) => file).join(' ');
}

test('rows sort by number, with those that have no value last both ways', () => {
  expect(shown({ sort: 'file' })).toBe('a9 a10 b c');
  expect(shown({ sort: 'hurst' })).toBe('b a10 c a9');
  expect(shown({ sort: 'hurst', descending: true })).toBe('c a10 b a9');
  expect(shown({ sort: 'state' })).toBe('a9 c a10 b');
  expect(shown({})).toBe('a10 a9 b c');
});

test('the filter and the search narrow the rows together', () => {
  const filtered = ['warnings', 'failed', 'excluded'].map((filter) => shown({ filter }));
  expect(filtered).toEqual(['c', 'a9', 'b']);
  expect(shown({ search: ' ORLÉ' })).toBe('a10');
  expect(shown({ search: 'control' })).toBe('b');
  expect(shown({ search: 'control', filter: 'failed' })).toBe('');
});
