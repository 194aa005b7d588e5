import { estimateSchema } from '#shared/estimation/estimate.ts';
import { estimateColumns } from '../../services/tables.ts';
import { spacingCells } from './spacings.ts';

/**
 * Every name that a row can have, in JSON or CSV, so that a column is called the same in both.
 * Letter case does not tell names apart in a spreadsheet or in SQL.
 */
const RESERVED = new Set(
  [
    ...[
      'file',
      'region',
      'group',
      'frame',
      'run',
      'excluded',
      'error',
      'shard',
      'column',
      'series',
      'notes',
    ],
    ...['box', 'x', 'y', 'width', 'height', 'pixelSpacingMm', 'spacingSource'],
    ...Object.keys({ ...estimateSchema.shape, ...estimateColumns(undefined), ...spacingCells({}) }),
  ].map((name) => name.toLowerCase()),
);

/** A manifest's column, and what the output calls it. */
export type Copied = [given: string, shown: string];

export function nameCopies(names: string[]): Copied[] {
  return names.map((given) => {
    let shown = given;
    while (RESERVED.has(shown.toLowerCase()) || (shown !== given && names.includes(shown))) {
      shown = `manifest_${shown}`;
    }
    return [given, shown];
  });
}
