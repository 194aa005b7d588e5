import { HurstError } from '#shared/errors.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import { textAt } from '../../bytes.ts';
import { ALPHA_NOTE } from '../../channels.ts';
import { headerOf, type OpenImage } from '../../opened-image.ts';
import { checkSize, truncated, unsupported } from '../../refusals.ts';
import { JPEG, UNCOMPRESSED } from './compression.ts';
import { decodePage } from './decode-page.ts';
import { readDirectories, type Directory } from './directory.ts';
import { checkWithinFile, describePage, type Page } from './page.ts';

/** The bits of NewSubfileType for a reduced image and for a transparency mask. */
const REDUCED_OR_MASK = 0b101;

/** Directories and blocks are read here, so that each size is checked before it is allocated. */
export function open(bytes: Uint8Array): OpenImage {
  const directories = readDirectories(bytes);
  const full = directories.filter((directory) => !isThumbnail(directory));
  const candidates = full.length > 0 ? full : directories;
  if (candidates.length === 0) throw new HurstError('no-pixels', 'This TIFF has no pages.');
  const kind = kindOf(candidates[0]);
  const pages = candidates.filter((directory) => kindOf(directory) === kind).map(describePage);
  const [first] = pages;
  const { width, height, photometric } = first;

  const stacked = directories.length === 1 ? stackedFrames(first) : 1;
  const frames = pages.length * stacked;
  checkSize(first, first.pixelBytes, frames);
  const pageAt = (index: number): Page => (stacked > 1 ? stackedPage(first, index) : pages[index]);
  for (const page of [...pages, pageAt(frames - 1)]) checkWithinFile(page, bytes.length);

  const notes = notesOn(first);
  if (pages.length < candidates.length) {
    const count = candidates.length - pages.length;
    notes.push(`Pages that differ from the first in size or colour (${count}) are left out.`);
  }
  return {
    header: headerOf({
      format: 'tiff',
      width,
      height,
      frames,
      ...hyperstackOf(first.directory, frames),
      photometric: photometric === 'YBR_FULL' ? 'RGB' : photometric,
      lossy: pages.some(({ compression }) => compression === JPEG),
      bitsStored: first.bits,
      notes,
    }),
    frame: (index) => decodePage(bytes, pageAt(index)),
  };
}

function isThumbnail(directory: Directory): boolean {
  return (
    (directory.number('NewSubfileType', 0) & REDUCED_OR_MASK) !== 0 ||
    directory.number('SubfileType', 1) === 2
  );
}

function kindOf(directory: Directory): string {
  const tags = ['ImageWidth', 'ImageLength', 'PhotometricInterpretation'] as const;
  return tags.map((tag) => directory.number(tag, 1)).join();
}

function descriptionOf(directory: Directory): string {
  const description = directory.bytes('ImageDescription');
  return textAt(description, 0, description.length);
}

/** Set only if more than one axis counts, or the frames are channels. */
function hyperstackOf(directory: Directory, frames: number): Pick<ImageHeader, 'hyperstack'> {
  const text = descriptionOf(directory);
  if (!text.startsWith('ImageJ=')) return {};
  const [channels, slices] = [/^channels=(\d+)/m, /^slices=(\d+)/m].map(
    (pattern) => Number(pattern.exec(text)?.[1]) || 1,
  );
  const isPlain = channels === 1 && (slices === 1 || slices === frames);
  return isPlain || frames % (channels * slices) !== 0 ? {} : { hyperstack: [channels, slices] };
}

/** ImageJ, tifffile and MetaMorph may describe one page and store the others straight after it. */
function stackedFrames(page: Page): number {
  const { directory } = page;
  const text = descriptionOf(directory);
  const imageJ = /^ImageJ=.*^images=(\d+)/ms.exec(text);
  const tifffile = text.includes('"truncated": true') && /"shape": \[([\d, ]+)\]/.exec(text);
  let frames = directory.bytes('MetaMorphPlanes').length / 8 || 1;
  if (imageJ) frames = Number(imageJ[1]);
  if (tifffile) {
    const values = tifffile[1].split(',').reduce((product, length) => product * Number(length), 1);
    frames = values / (page.width * page.height * page.storedSamples);
  }
  if (frames <= 1) return 1;
  if (page.compression !== UNCOMPRESSED) throw unsupported('compressed stacks with a single page');
  return frames;
}

function stackedPage(first: Page, index: number): Page {
  const pageBytes = first.rowBytes * first.height * (first.storedSamples / first.blockSamples);
  if (first.blocks.reduce((sum, { length }) => sum + length, 0) < pageBytes) throw truncated();
  const blocks = first.blocks.map(({ offset, length }) => ({
    offset: offset + index * pageBytes,
    length: Math.min(length, pageBytes),
  }));
  return { ...first, blocks };
}

function notesOn({ directory, storedSamples, channels }: Page): string[] {
  const notes: string[] = [];
  const extra = storedSamples - channels;
  if (extra === 1 && directory.number('ExtraSamples', 0) !== 0) notes.push(ALPHA_NOTE);
  else if (extra > 0) notes.push(`Of ${storedSamples} channels, the last ${extra} are left out.`);
  if (directory.number('Orientation', 1) > 1) {
    notes.push('The image is shown as stored, without the turn or flip that its tags ask for.');
  }
  return notes;
}
