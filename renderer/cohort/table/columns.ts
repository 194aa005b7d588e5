import type { CohortRow } from '#shared/contract/cohorts.ts';
import { fixed, intervalText } from '#shared/text/numbers.ts';
import type { SortKey } from './row-order.ts';

interface Column {
  label: string;
  width: string;
  sort?: SortKey;
  /** Without it, the column shows the row's state. */
  text?: (row: CohortRow) => string;
  style?: 'path' | 'answer' | 'muted';
  needed?: (rows: CohortRow[]) => boolean;
}

const DECIMALS = 3;

export const hurstText = (hurst: number | null): string =>
  hurst === null ? '' : fixed(hurst, DECIMALS);

export const COLUMNS: Column[] = [
  {
    label: 'File',
    width: 'minmax(120px, 6fr)',
    sort: 'file',
    style: 'path',
    text: (row) => row.file,
  },
  {
    label: 'Region',
    width: 'minmax(84px, 2fr)',
    sort: 'region',
    text: (row) => row.regionName ?? '',
    needed: (rows) => new Set(rows.flatMap(({ regionName }) => regionName ?? [])).size > 1,
  },
  { label: 'Group', width: 'minmax(92px, 2fr)', sort: 'group', text: (row) => row.group ?? '' },
  {
    label: 'H',
    width: '48px',
    sort: 'hurst',
    style: 'answer',
    text: ({ status, hurst }) =>
      status === 'measured' && hurst === null ? 'None' : hurstText(hurst),
  },
  {
    label: '95% interval',
    width: '108px',
    style: 'muted',
    text: ({ interval }) => (interval ? intervalText(interval, DECIMALS) : ''),
  },
  {
    label: 'Horizontal',
    width: '72px',
    sort: 'horizontal',
    text: (row) => hurstText(row.horizontal),
  },
  { label: 'Vertical', width: '58px', sort: 'vertical', text: (row) => hurstText(row.vertical) },
  { label: 'State', width: 'minmax(120px, 5fr)', sort: 'state' },
];
