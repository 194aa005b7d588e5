import { aboutFile, HurstError } from '#shared/errors.ts';
import { bytesOf, greyFrame, type Frame } from '#shared/raster/frame.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import { readInput, type InputFile } from '../../files/input-file.ts';
import { sha256 } from '../../files/sha256.ts';
import { openImage, type OpenImage } from '../open-image.ts';
import { checkSize } from '../refusals.ts';
import { identifySlice } from './identify-slice.ts';
import { layOut } from './layout.ts';
import { byPlane, sameOrientation, sameSpacing, type Slice } from './slice.ts';

interface Part {
  file: InputFile;
  slice: Slice;
  header: ImageHeader;
  digest: string;
}

const refuse = (message: string): HurstError => new HurstError('invalid-series', message);

function readPart(file: InputFile): Promise<Part> {
  return aboutFile(file.name, async () => {
    const bytes = await readInput(file);
    const { header } = await openImage(bytes);
    const slice = await identifySlice({ name: file.name, bytes });
    if (slice && header.frames === 1) return { file, slice, header, digest: sha256(bytes) };
    throw refuse('This is not a DICOM slice with a position, so it cannot be part of a volume.');
  });
}

/** The bytes are read afresh, so that a long series is never in memory twice. */
function frameOf({ file, digest }: Part): Promise<Frame> {
  return aboutFile(file.name, async () => {
    const bytes = await readInput(file);
    if (sha256(bytes) === digest) return (await openImage(bytes)).frame(0);
    throw new HurstError('unreadable-file', 'The file changed while it was being read. Try again.');
  });
}

function checkAlike([first, ...others]: Part[]): void {
  const a = first.slice;
  for (const { slice: b, file } of others) {
    const agreement = {
      series: a.series === b.series,
      orientation: sameOrientation(a, b),
      'size or image type': String(a.kind) === String(b.kind),
      'pixel spacing': sameSpacing(a, b),
    };
    const [fault] = Object.entries(agreement).find(([, agrees]) => !agrees) ?? [];
    if (!fault) continue;
    throw refuse(
      `${first.file.name} and ${file.name} differ in ${fault}: they are not one volume.`,
    );
  }
}

async function valuesDigest(part: Part): Promise<string> {
  const { samples, slope, intercept } = await frameOf(part);
  return [sha256(bytesOf(samples)), slope, intercept].join();
}

async function withoutCopies([kept, ...others]: Part[]): Promise<Part> {
  for (const other of others) {
    if (other.digest === kept.digest) continue;
    if ((await valuesDigest(other)) === (await valuesDigest(kept))) continue;
    throw refuse(
      `${kept.file.name} and ${other.file.name} are different images at one position, and no tag ` +
        'parts them into echoes or time points. Remove one, or give each volume its own folder.',
    );
  }
  return kept;
}

/** A tag that changes from slice to slice says nothing of the whole. */
function commonTags([first, ...others]: Part[]): ImageHeader['tags'] {
  const isCommon = ([keyword, value]: [string, unknown]): boolean =>
    others.every(({ header }) => header.tags[keyword] === value);
  return Object.fromEntries(Object.entries(first.header.tags).filter(isCommon));
}

/** Empty if the instance numbers do not give one order. */
function stackOrderOf(parts: Part[], places: number[]): number[] {
  const numbers = parts.flatMap(({ slice }) => slice.instance ?? []);
  if (new Set(numbers).size < parts.length) return [];
  return [...numbers.keys()].sort((a, b) => numbers[a] - numbers[b]).map((i) => places[i]);
}

/** Nothing that it gives depends on the files' names or order. */
export async function openSeries(files: InputFile[]): Promise<OpenImage & { sha256: string }> {
  const all: Part[] = [];
  for (const file of files) all.push(await readPart(file));
  all.sort((a, b) => a.digest.localeCompare(b.digest));
  checkAlike(all);
  const parts: Part[] = [];
  for (const plane of byPlane(all)) parts.push(await withoutCopies(plane));
  const [{ header, digest }] = parts;
  if (parts.length === 1) return { header, frame: () => frameOf(parts[0]), sha256: digest };

  const { places, notes, ...spacing } = layOut(parts.map(({ slice }) => slice));
  const frames = places[places.length - 1] + 1;
  const bitsStored = parts.reduce((most, part) => Math.max(most, part.header.bitsStored), 0);
  const channels = /^(MONOCHROME|$)/.test(header.photometric) ? 1 : 3;
  checkSize(header, channels * Math.ceil(bitsStored / 8), frames);
  const copies = all.length - parts.length;
  if (copies > 0) notes.push(`Copies of slices (${copies}) were left out.`);
  const partAt = new Map(parts.map((part, i) => [places[i], part]));
  return {
    header: {
      ...header,
      ...spacing,
      frames,
      stackOrder: stackOrderOf(parts, places),
      lossy: parts.some((part) => part.header.lossy),
      bitsStored,
      tags: commonTags(parts),
      notes: [...new Set(parts.flatMap((part) => part.header.notes)), ...notes],
    },
    async frame(index) {
      const part = partAt.get(index);
      if (part) return frameOf(part);
      return greyFrame(header, new Float32Array(header.width * header.height).fill(NaN));
    },
    sha256: sha256(Buffer.from(parts.map((part) => part.digest).join(''))),
  };
}
