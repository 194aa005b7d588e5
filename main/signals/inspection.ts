import type { ColumnRole, SignalChoice } from '#shared/contract/signals.ts';
import type { Suggestion } from '#shared/estimation/signal/suggest-series.ts';
import { checkFrameIndex, type ImageHeader } from '#shared/raster/header.ts';
import { frameStatistics, type FrameStatistics } from '#shared/raster/statistics.ts';
import { chooseFrom, openSource } from './open-input.ts';
import { previewSheet } from './preview.ts';
import { candidatesOf, labelsOf } from './read-signal.ts';
import { rolesOf } from './roles.ts';
import type { Sheet } from './sheet.ts';

interface ColumnSummary {
  label: string;
  role: ColumnRole;
  points: number | null;
  suggestion: Suggestion | null;
  /** What an estimate of the column would refuse, or warn of. */
  problems: string[];
}

export type Inspection = ImageHeader & FrameStatistics & { columns?: ColumnSummary[] };

function summarise(sheet: Sheet): ColumnSummary[] {
  return previewSheet(sheet).columns.map(({ label, role, signal, refusal }) => {
    const points = signal?.points ?? null;
    if (role !== 'signal') return { label, role, points, suggestion: null, problems: [] };
    const problems = refusal ? [refusal] : (signal?.warnings ?? []).map(({ message }) => message);
    return { label, role, points, suggestion: signal?.suggestion ?? null, problems };
  });
}

/** Looking at a table is how one learns its columns, so it is never refused for having several. */
export async function inspectBytes(
  bytes: Uint8Array,
  frame: number,
  choice: SignalChoice,
): Promise<Inspection> {
  const source = await openSource(bytes, choice);
  const { sheet } = source;
  let { column } = choice;
  const notes: string[] = [];
  if (sheet && !source.image && column === undefined && sheet.kinds.length > 1) {
    column = labelsOf(sheet)[candidatesOf(rolesOf(sheet)).at(0) ?? sheet.kinds.indexOf('number')];
    notes.push(`The least, greatest and mean value are those of column "${column}".`);
  }
  const image = chooseFrom(source, column);
  const { header } = image;
  checkFrameIndex(header, frame);
  return {
    ...header,
    notes: [...header.notes, ...notes],
    ...frameStatistics(await image.frame(frame)),
    ...(sheet && header.signal && { columns: summarise(sheet) }),
  };
}
