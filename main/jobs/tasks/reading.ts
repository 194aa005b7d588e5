import { basename } from 'node:path';
import type { Measurement } from '#shared/contract/records.ts';
import { aboutFile, HurstError } from '#shared/errors.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { estimateRegion } from '#shared/estimation/estimate-region.ts';
import type { Picture } from '#shared/parameters.ts';
import type { Progress } from '#shared/progress.ts';
import { frameValues, type Frame, type Size } from '#shared/raster/frame.ts';
import { checkFrameIndex, type ImageHeader } from '#shared/raster/header.ts';
import { pictureFrom } from '#shared/raster/picture.ts';
import { frameStatistics, type FrameStatistics } from '#shared/raster/statistics.ts';
import { checkMaskSize, maskFromFrame } from '#shared/regions/mask.ts';
import type { MaskShape } from '#shared/regions/shape.ts';
import { readInput, type InputFile } from '../../files/input-file.ts';
import { sha256 } from '../../files/sha256.ts';
import { openImage } from '../../imaging/open-image.ts';
import { encodeField } from '../../imaging/write-field.ts';

export interface DecodedImage {
  header: ImageHeader;
  sha256: string;
  frames: Frame[];
}

async function readFrame(
  file: InputFile,
  index: number,
): Promise<{ header: ImageHeader; frame: Frame }> {
  const image = await openImage(await readInput(file));
  checkFrameIndex(image.header, index);
  return { header: image.header, frame: await image.frame(index) };
}

export async function decode(file: InputFile, progress: Progress): Promise<DecodedImage> {
  const bytes = await readInput(file);
  const digest = sha256(bytes);
  const image = await openImage(bytes);
  const frames: Frame[] = [];
  while (frames.length < image.header.frames) {
    frames.push(await image.frame(frames.length));
    progress(frames.length / image.header.frames);
  }
  return { header: image.header, sha256: digest, frames };
}

export async function inspect(input: {
  file: InputFile;
  frame: number;
}): Promise<ImageHeader & FrameStatistics> {
  const { header, frame } = await readFrame(input.file, input.frame);
  return { ...header, ...frameStatistics(frame) };
}

export async function convert(input: {
  file: InputFile;
  frame: number;
  out: string;
}): Promise<Size & { bytes: Uint8Array; notes: string[] }> {
  const { frame } = await readFrame(input.file, input.frame);
  const { width, height } = frame;
  const field = { shape: [height, width], values: frameValues(frame) };
  return { width, height, ...(await encodeField(input.out, field)) };
}

/** A mask has one frame for the whole image, or one for each of the image's frames. */
export function readMask(input: {
  file: InputFile;
  image: ImageHeader;
  frame: number;
}): Promise<MaskShape> {
  return aboutFile(input.file.name, async () => {
    const mask = await openImage(await readInput(input.file));
    const { frames, lossy } = mask.header;
    checkMaskSize(mask.header, input.image);
    if (frames > 1 && frames !== input.image.frames) {
      throw new HurstError(
        'mask-size',
        `The mask has ${frames} frames but the image has ${input.image.frames}. ` +
          'Use a mask with one frame, or one for each.',
      );
    }
    if (lossy) {
      throw new HurstError(
        'unsupported-encoding',
        'The mask has been through lossy compression, which smears its edge. Save it as PNG.',
      );
    }
    checkFrameIndex(input.image, input.frame);
    return maskFromFrame(await mask.frame(frames > 1 ? input.frame : 0));
  });
}

export function readPicture(file: InputFile): Promise<Picture> {
  return aboutFile(file.name, async () => {
    const { header, frame } = await readFrame(file, 0);
    if (header.frames === 1) return pictureFrom(basename(file.name), frame);
    throw new HurstError('invalid-parameter', `It has ${header.frames} frames. Give just one.`);
  });
}

export async function estimateFile(
  input: { file: InputFile; mask: InputFile | null; measurement: Measurement },
  progress: Progress,
): Promise<Estimate> {
  const { file, mask, measurement } = input;
  const { header, frame } = await readFrame(file, measurement.frame);
  const shape = mask
    ? await readMask({ file: mask, image: header, frame: measurement.frame })
    : measurement.shape;
  return estimateRegion(frame, header, { ...measurement, shape }, progress);
}
