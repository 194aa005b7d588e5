import type { Failure } from '#shared/errors.ts';
import type { InputFile } from '../../files/input-file.ts';
import { identifySlice } from './identify-slice.ts';
import { byPlane, type Slice } from './slice.ts';
import { foldersOf, splitSeries, type Member, type Stack } from './split-series.ts';

/** The files of one image, for `openFiles`. */
export interface FileGroup {
  name: string;
  files: InputFile[];
  /** Set if the files are known not to make an image. Other faults show when they are opened. */
  failure: Failure | null;
}

type Identify = (file: InputFile) => Promise<Slice | null>;

const FILES_AT_ONCE = 16;

async function identifyAll(files: InputFile[], identify: Identify): Promise<(Slice | null)[]> {
  const slices: (Slice | null)[] = [];
  for (let start = 0; start < files.length; start += FILES_AT_ONCE) {
    const batch = files.slice(start, start + FILES_AT_ONCE);
    slices.push(...(await Promise.all(batch.map((file) => identify(file)))));
  }
  return slices;
}

function commonFolder({ members }: Stack): string {
  const paths = members.map(({ file }) => foldersOf(file));
  const fork = paths[0].findIndex((folder, i) => paths.some((path) => path[i] !== folder));
  return (fork < 0 ? paths[0] : paths[0].slice(0, fork)).join('/');
}

/** A volume is called after its folder, with as many more words as it takes to tell it apart. */
function volumesIn(folder: string, stacks: Stack[]): FileGroup[] {
  const isShared = new Set(stacks.map(({ members }) => members[0].slice.series)).size > 1;
  const taken = new Map<string, number>();
  return stacks.map(({ members, labels }) => {
    const { seriesNumber } = members[0].slice;
    const series = (isShared || !folder) && seriesNumber !== null ? `series ${seriesNumber}` : '';
    const words = [series, ...labels].filter(Boolean).join(', ');
    const name = `${folder || 'Volume'}${words && ` (${words})`}`;
    const count = (taken.get(name) ?? 0) + 1;
    taken.set(name, count);
    const files = byPlane(members).flatMap((plane) => plane.map(({ file }) => file));
    return { name: count > 1 ? `${name} ${count}` : name, files, failure: null };
  });
}

/**
 * Gathers the slices of each DICOM volume, and leaves every other file on its own. Each file is in
 * exactly one group, and the groups come in the order of their first files.
 */
export async function groupSeries(
  files: InputFile[],
  identify: Identify = identifySlice,
): Promise<FileGroup[]> {
  const slices = await identifyAll(files, identify);
  const members = files
    .flatMap((file, i): Member[] => (slices[i] ? [{ file, slice: slices[i] }] : []))
    .sort(({ file: a }, { file: b }) => Number(a.name > b.name) - Number(a.name < b.name));
  const stacks = [...Map.groupBy(members, ({ slice }) => slice.series).values()]
    .flatMap(splitSeries)
    .filter((stack) => byPlane(stack.members).length > 1);
  const volumeOf = new Map<InputFile, FileGroup>();
  for (const [folder, inFolder] of Map.groupBy(stacks, commonFolder)) {
    for (const volume of volumesIn(folder, inFolder)) {
      for (const file of volume.files) volumeOf.set(file, volume);
    }
  }
  const alone = (file: InputFile): FileGroup => ({ name: file.name, files: [file], failure: null });
  return [...new Set(files.map((file) => volumeOf.get(file) ?? alone(file)))];
}
