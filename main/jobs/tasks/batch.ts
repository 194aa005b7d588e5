import type { Shape } from '#shared/regions/shape.ts';
import { measureEntry } from '../../cohort/measure-entry.ts';
import { collectIfSteady, collectNowAndThen } from '../../cohort/steady-memory.ts';
import type { InputFile } from '../../files/input-file.ts';
import { identifySlice } from '../../imaging/series/identify-slice.ts';
import { openFiles } from '../../imaging/series/open-files.ts';
import type { Slice } from '../../imaging/series/slice.ts';

// Every worker loads this file once.
collectIfSteady();

async function wholeBox({ files }: { files: InputFile[] }): Promise<Shape> {
  const { width, height } = (await openFiles(files)).header;
  return { kind: 'rectangle', x: 0, y: 0, width, height };
}

/** Reading so many headers leaves about the garbage that measuring one image does. */
const HEADERS_AN_IMAGE = 4;

async function identifySlices(files: InputFile[]): Promise<(Slice | null)[]> {
  collectNowAndThen(files.length / HEADERS_AN_IMAGE);
  const slices: (Slice | null)[] = [];
  for (const file of files) slices.push(await identifySlice(file));
  return slices;
}

export const batchTasks = { identifySlices, measureEntry, wholeBox };
