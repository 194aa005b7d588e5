import { consistencyWarnings, type Member } from '#shared/cohort/consistency.ts';
import { printNotice } from '../output.ts';

export const spacingCells = (
  row: Partial<Member>,
): Record<string, string | number | undefined> => ({
  spacing_x_mm: row.pixelSpacingMm?.[1],
  spacing_y_mm: row.pixelSpacingMm?.[0],
  spacing_source: row.spacingSource ?? undefined,
});

/** Reads those cells back. A failed row, and a row of a plain file, has no spacing to give. */
export function spacingInCells(cells: Record<string, string | undefined>): Partial<Member> {
  const { spacing_x_mm: across, spacing_y_mm: down, spacing_source: source, error } = cells;
  if (across === undefined || error) return {};
  return {
    pixelSpacingMm: across ? [Number(down), Number(across)] : null,
    spacingSource: (source || null) as Member['spacingSource'],
  };
}

/** Counts the rows of each spacing. One protocol measures them all, so nothing else can differ. */
export class Spacings {
  private readonly counts = new Map<string, number>();

  add({ pixelSpacingMm, spacingSource }: Member): void {
    const key = JSON.stringify({ pixelSpacingMm, spacingSource });
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
  }

  warn(inMm: boolean): void {
    const members = [...this.counts]
      .sort()
      .flatMap(([key, count]) => Array<Member>(count).fill(JSON.parse(key) as Member));
    for (const { message } of consistencyWarnings(members, inMm))
      printNotice(`warning: ${message}`);
  }
}
