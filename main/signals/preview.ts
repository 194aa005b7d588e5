import type { ColumnPreview, ColumnRole, TablePreview } from '#shared/contract/signals.ts';
import { HurstError } from '#shared/errors.ts';
import { cutStretch } from '#shared/estimation/signal/path.ts';
import { greyFrame, type Size } from '#shared/raster/frame.ts';
import { labelsOf, readSignal } from './read-signal.ts';
import { rolesOf } from './roles.ts';
import type { Sheet } from './sheet.ts';

const MOST_COLUMNS = 128;
const FIRST_ROWS = 4;
const OUTLINE_PARTS = 600;

function outlineOf(values: Float64Array): (number | null)[] {
  if (values.length <= 2 * OUTLINE_PARTS) {
    return Array.from(values, (value) => (Number.isNaN(value) ? null : value));
  }
  return Array.from({ length: OUTLINE_PARTS }, (_, part) => {
    const [from, to] = [part, part + 1].map((k) => Math.floor((k * values.length) / OUTLINE_PARTS));
    let [least, most] = [Infinity, -Infinity];
    for (let n = from; n < to; n++) {
      if (values[n] < least) least = values[n];
      if (values[n] > most) most = values[n];
    }
    return least <= most ? [least, most] : [null, null];
  }).flat();
}

function readColumn(
  sheet: Sheet,
  roles: ColumnRole[],
  column: number,
): Pick<ColumnPreview, 'signal' | 'refusal'> {
  try {
    const { header, values, suggestion } = readSignal(sheet, roles, column);
    const { points } = cutStretch(greyFrame(header, values), null);
    const warnings = (header.signal?.faults ?? []).map(({ code, message }) => ({ code, message }));
    return { refusal: null, signal: { points, suggestion, warnings, outline: outlineOf(values) } };
  } catch (error) {
    if (error instanceof HurstError) return { refusal: error.message, signal: null };
    throw error;
  }
}

export function previewSheet(sheet: Sheet, picture?: Size): TablePreview {
  const roles = rolesOf(sheet);
  const columns = labelsOf(sheet)
    .slice(0, MOST_COLUMNS)
    .map((label, column) => ({
      label,
      role: roles[column],
      cells: Array.from({ length: Math.min(FIRST_ROWS, sheet.rows) }, (_, row) =>
        sheet.cell(column, row).slice(0, 80),
      ),
      ...readColumn(sheet, roles, column),
    }));
  return {
    rows: sheet.rows,
    columns,
    unlisted: roles.length - columns.length,
    picture: picture ? { width: picture.width, height: picture.height } : null,
    text: sheet.format === 'text',
    notes: sheet.notes,
  };
}
