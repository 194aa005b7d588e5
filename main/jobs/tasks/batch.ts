import type { Shape } from '#shared/regions/shape.ts';
import { measureEntry } from '../../cohort/measure-entry.ts';
import type { InputFile } from '../../files/input-file.ts';
import { identifySlice } from '../../imaging/series/identify-slice.ts';
import { openFiles } from '../../imaging/series/open-files.ts';
import type { Slice } from '../../imaging/series/slice.ts';

async function wholeBox({ files }: { files: InputFile[] }): Promise<Shape> {
  const { width, height } = (await openFiles(files)).header;
  return { kind: 'rectangle', x: 0, y: 0, width, height };
}

const identifySlices = (files: InputFile[]): Promise<(Slice | null)[]> =>
  Promise.all(files.map(identifySlice));

export const batchTasks = { identifySlices, measureEntry, wholeBox };
