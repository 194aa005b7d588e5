import { basename } from 'node:path';
import type { Measurement } from '#shared/contract/records.ts';
import { NEEDS_CHOICES, type SignalChoice } from '#shared/contract/signals.ts';
import { aboutFile, HurstError } from '#shared/errors.ts';
import { fitToInput, framesOf } from '#shared/estimation/fit-to-input.ts';
import type { Suggestion } from '#shared/estimation/signal/suggest-series.ts';
import type { Picture } from '#shared/parameters.ts';
import type { Progress } from '#shared/progress.ts';
import { frameValues, type Frame, type Size } from '#shared/raster/frame.ts';
import { checkFrameIndex, type ImageHeader, type Series } from '#shared/raster/header.ts';
import { pictureFrom } from '#shared/raster/picture.ts';
import { readInput, type InputFile } from '../../files/input-file.ts';
import { sha256 } from '../../files/sha256.ts';
import { openImage } from '../../imaging/open-image.ts';
import { encodeField } from '../../imaging/write-field.ts';
import { readMask } from '../../regions/read-region-file.ts';
import { reportOn, type FileEstimate } from '../../signals/file-estimate.ts';
import { inspectBytes, type Inspection } from '../../signals/inspection.ts';
import { isTextFile, openInput, openSource } from '../../signals/open-input.ts';
import { estimate } from './measuring.ts';

export { readMask };

export interface DecodedImage {
  header: ImageHeader;
  sha256: string;
  frames: Frame[];
  suggestion?: Suggestion;
}

/** A mask takes the place of the measurement's shape. Its settings must be complete. */
export interface FileMeasurement {
  file: InputFile;
  mask: InputFile | null;
  measurement: Measurement;
  choice?: SignalChoice;
}

async function openUnasked(bytes: Uint8Array): ReturnType<typeof openInput> {
  const { image, sheet } = await openSource(bytes, {});
  if (image && !sheet) return image;
  throw new HurstError(NEEDS_CHOICES, 'This is a table. Choose its column, and what that holds.');
}

/** Without a `choice`, a table is refused, so that the user can be asked about it. */
export async function decode(
  file: InputFile & { choice?: SignalChoice & { series?: Series } },
  progress: Progress,
): Promise<DecodedImage> {
  const { choice } = file;
  const bytes = await readInput(file);
  const digest = sha256(bytes);
  const { header, frame, suggestion } = await (choice
    ? openInput(bytes, choice)
    : openUnasked(bytes));
  if (header.signal && choice?.series) header.signal.series = choice.series;
  const frames: Frame[] = [];
  while (frames.length < header.frames) {
    frames.push(await frame(frames.length));
    progress(frames.length / header.frames);
  }
  return { header, sha256: digest, frames, suggestion };
}

export async function inspect(input: {
  file: InputFile;
  frame: number;
  choice: SignalChoice;
}): Promise<Inspection> {
  return inspectBytes(await readInput(input.file), input.frame, input.choice);
}

/** An array keeps its shape, however narrow it is, unless a column is asked for. */
export async function convert(input: {
  file: InputFile;
  frame: number;
  out: string;
  choice: SignalChoice;
}): Promise<Size & { bytes: Uint8Array; notes: string[] }> {
  const bytes = await readInput(input.file);
  const isTable = input.choice.column !== undefined || isTextFile(bytes);
  const image = await (isTable ? openInput(bytes, input.choice) : openImage(bytes));
  checkFrameIndex(image.header, input.frame);
  const { width, height, signal } = image.header;
  const values = frameValues(await image.frame(input.frame));
  const field = { shape: signal ? [width] : [height, width], values };
  return { width, height, ...(await encodeField(input.out, field)) };
}

export function readPicture(file: InputFile): Promise<Picture> {
  return aboutFile(file.name, async () => {
    const { header, frame } = await openImage(await readInput(file));
    if (header.frames === 1) return pictureFrom(basename(file.name), await frame(0));
    throw new HurstError('invalid-parameter', `It has ${header.frames} frames. Give just one.`);
  });
}

export async function estimateFile(
  input: FileMeasurement,
  progress: Progress,
): Promise<FileEstimate> {
  const { header, frames, suggestion, measurement } = await readMeasured(input);
  const { frame, settings } = measurement;
  const shape = input.mask
    ? await readMask({ file: input.mask, image: header, frame, volume: Boolean(settings.volume) })
    : measurement.shape;
  const result = estimate(
    { frames, facts: header, measurement: { ...measurement, shape } },
    progress,
  );
  return reportOn(result, { header, suggestion }, input.measurement);
}

/** In a function of its own, so that the file's bytes can be freed before the estimate starts. */
async function readMeasured(
  input: FileMeasurement,
): Promise<Omit<DecodedImage, 'sha256'> & { measurement: Measurement }> {
  const { header, frame, suggestion } = await openInput(await readInput(input.file), input.choice);
  const measurement = fitToInput(header, input.measurement);
  const frames: Frame[] = [];
  for (const index of framesOf(header, measurement)) frames.push(await frame(index));
  return { header, frames, suggestion, measurement };
}
