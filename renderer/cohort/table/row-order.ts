import type { CohortRow } from '#shared/contract/cohorts.ts';
import { byName } from '#shared/text/name-order.ts';

export const FILTERS = {
  all: { label: 'All rows', admits: (): boolean => true },
  warnings: { label: 'With warnings', admits: (row: CohortRow) => row.warnings.length > 0 },
  failed: { label: 'Failed', admits: (row: CohortRow) => row.status === 'failed' },
  excluded: { label: 'Excluded', admits: (row: CohortRow) => row.excluded },
};
export type Filter = keyof typeof FILTERS;

/** What needs attention comes first. */
function urgency({ status, excluded, warnings }: CohortRow): number {
  if (status === 'failed') return -Number.MAX_VALUE;
  if (excluded) return 2;
  return status === 'waiting' ? 1 : -warnings.length;
}

const SORT_KEYS = {
  file: (row) => row.file,
  region: (row) => row.regionName,
  group: (row) => row.group,
  hurst: (row) => row.hurst,
  horizontal: (row) => row.horizontal,
  vertical: (row) => row.vertical,
  state: urgency,
} satisfies Record<string, (row: CohortRow) => string | number | null>;
export type SortKey = keyof typeof SORT_KEYS;

export interface Order {
  filter: Filter;
  search: string;
  /** Null keeps the order of the folder or the manifest. */
  sort: SortKey | null;
  descending: boolean;
}

const mentions = ({ file, regionName, group, columns }: CohortRow, text: string): boolean =>
  [file, regionName, group, ...Object.values(columns)].some((one) =>
    one?.toLowerCase().includes(text),
  );

/** The rows on show. Those without a value come last, whichever way the column is sorted. */
export function orderRows(rows: CohortRow[], order: Order): CohortRow[] {
  const text = order.search.trim().toLowerCase();
  const { admits } = FILTERS[order.filter];
  const shown = rows.filter((row) => admits(row) && (!text || mentions(row, text)));
  if (order.sort === null) return shown;
  const keyOf = SORT_KEYS[order.sort];
  return shown.sort((first, second) => {
    const [a, b] = [keyOf(first), keyOf(second)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const rising = typeof a === 'number' ? a - Number(b) : byName(a, String(b));
    return order.descending ? -rising : rising;
  });
}
