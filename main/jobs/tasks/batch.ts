import { aboutFile, seal } from '#shared/errors.ts';
import type { Shape } from '#shared/regions/shape.ts';
import type { Entry } from '../../cohort/entry.ts';
import { measureEntry, type EntryRequest } from '../../cohort/measure-entry.ts';
import { failedAs, type RegionOutcome } from '../../cohort/region-outcome.ts';
import type { InputFile } from '../../files/input-file.ts';
import { identifySlice } from '../../imaging/series/identify-slice.ts';
import { openFiles } from '../../imaging/series/open-files.ts';
import type { Slice } from '../../imaging/series/slice.ts';

async function wholeBox({ files }: { files: InputFile[] }): Promise<Shape> {
  const { width, height } = (await openFiles(files)).header;
  return { kind: 'rectangle', x: 0, y: 0, width, height };
}

async function identifySlices(files: InputFile[]): Promise<(Slice | null)[]> {
  const slices: (Slice | null)[] = [];
  for (const file of files) slices.push(await identifySlice(file));
  return slices;
}

async function measureEntries({
  entries,
  ...request
}: Omit<EntryRequest, 'entry'> & { entries: Entry[] }): Promise<RegionOutcome[][]> {
  const rows: RegionOutcome[][] = [];
  for (const entry of entries) {
    if (entry.failure) {
      rows.push([{ region: null, outcome: failedAs(entry, entry.failure) }]);
      continue;
    }
    const outcome = await seal(() =>
      aboutFile(entry.name, () => measureEntry({ ...request, entry })),
    );
    rows.push(outcome.ok ? outcome.value : [{ region: null, outcome }]);
  }
  return rows;
}

export const batchTasks = { identifySlices, measureEntries, wholeBox };
