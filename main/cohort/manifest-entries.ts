import { aboutFile, HurstError, seal, type Failure } from '#shared/errors.ts';
import { readInput, type InputFile } from '../files/input-file.ts';
import type { Context } from '../services/context.ts';
import { decodeManifest } from './code-pages.ts';
import { hasRegion, plainEntry, type Entry, type Gathered } from './entry.ts';
import { kindsOf, ofKind } from './file-kinds.ts';
import { unifyGroups } from './groups.ts';
import type { Locate } from './locate.ts';
import type { ManifestLine } from './manifest.ts';
import { listed } from './names.ts';
import { stackSlices } from './series.ts';

const LINES_AT_ONCE = 32;

/** A folder stands for the one DICOM series in it. */
async function seriesIn(context: Context, files: InputFile[]): Promise<InputFile[]> {
  const dicom = ofKind(await kindsOf(files), 'dicom');
  const groups = await stackSlices(context, dicom, new Set(dicom));
  if (groups.length === 1) return groups[0].files;
  throw new HurstError(
    'unreadable-file',
    `The folder holds ${groups.length || 'no'} DICOM images or series. ` +
      'Name a file, or a folder with the slices of one series.',
  );
}

async function filesOf(
  context: Context,
  { image, mask }: ManifestLine,
  locate: Locate,
): Promise<Pick<Entry, 'files' | 'regionFiles'>> {
  const found = await locate(image);
  const files = Array.isArray(found) ? await seriesIn(context, found) : [found];
  const regions = mask === null ? null : await locate(mask);
  if (!Array.isArray(regions)) return { files, regionFiles: regions ? [regions] : [] };
  throw new HurstError('unreadable-file', `The mask "${mask}" is a folder. Name a file.`);
}

async function entryOf(context: Context, read: ManifestLine, locate: Locate): Promise<Entry> {
  const { line, image, box, group, columns, failure } = read;
  const entry = { ...plainEntry(image || `line ${line}`, []), box, group, columns };
  const failed = ({ code, message }: Failure): Entry => ({
    ...entry,
    failure: { code, message: `Line ${line} of the manifest: ${message}` },
  });
  if (failure) return failed(failure);
  const found = await seal(() => filesOf(context, read, locate));
  return found.ok ? { ...entry, ...found.value } : failed(found.error);
}

export const placeOfFile = (file: InputFile): string => ('path' in file ? file.path : file.name);

function repeatedLines(lines: ManifestLine[], entries: Entry[]): number[] {
  const seen = new Set<string>();
  return entries.flatMap(({ files, regionFiles, box, failure }, i) => {
    const key = JSON.stringify([[...files, ...regionFiles].map(placeOfFile), box]);
    const isRepeat = !failure && seen.has(key);
    seen.add(key);
    return isRepeat ? [lines[i].line] : [];
  });
}

/** An entry for each line, in the manifest's order. */
export async function manifestEntries(
  context: Context,
  manifest: InputFile,
  locate: Locate,
): Promise<Gathered> {
  const { lines, copied, notes } = await aboutFile(manifest.name, async () =>
    decodeManifest(await readInput(manifest), locate),
  );
  const entries: Entry[] = [];
  while (entries.length < lines.length) {
    const next = lines.slice(entries.length, entries.length + LINES_AT_ONCE);
    entries.push(...(await Promise.all(next.map((line) => entryOf(context, line, locate)))));
  }
  const blank = lines.some(({ box, mask }) => box ?? mask)
    ? entries.filter((entry) => !entry.failure && !hasRegion(entry))
    : [];
  for (const entry of blank) entry.whole = true;
  const all = [
    ...notes,
    ...listed('Lines that repeat an earlier image and region', repeatedLines(lines, entries)),
    ...listed(
      'Images with no mask or box, whose region is the whole image',
      blank.map(({ name }) => name),
    ),
    ...unifyGroups(entries),
  ];
  return { entries, copied, notes: all.map((note) => `${manifest.name}: ${note}`) };
}
