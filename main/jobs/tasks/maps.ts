import type { MapSummary } from '#shared/contract/maps.ts';
import { aboutFile } from '#shared/errors.ts';
import type { ImageFacts } from '#shared/estimation/estimate-region.ts';
import { mapFrame, type MapRequest } from '#shared/estimation/map/map-frame.ts';
import type { Progress } from '#shared/progress.ts';
import type { Field } from '#shared/raster/field.ts';
import { bytesOf, type Frame } from '#shared/raster/frame.ts';
import { checkFrameIndex } from '#shared/raster/header.ts';
import { readInput, type InputFile } from '../../files/input-file.ts';
import { openImage } from '../../imaging/open-image.ts';
import { encodeField, saveField } from '../../imaging/write-field.ts';
import type { EncodedField } from '../../imaging/writers/encoded-field.ts';
import { readMask } from './reading.ts';

export interface FrameMap extends MapRequest {
  frame: Frame;
  facts: ImageFacts;
}

/** A mask takes the place of the shape. */
export interface FileMap extends MapRequest {
  file: InputFile;
  mask: InputFile | null;
  frame: number;
  out: string;
}

function mapAsField(input: FrameMap, progress: Progress): { field: Field; summary: MapSummary } {
  const { values, summary } = mapFrame(input.frame, input.facts, input, Float64Array, progress);
  const { width, height } = summary;
  return { field: { shape: height === 1 ? [width] : [height, width], values }, summary };
}

function showMap(input: FrameMap, progress: Progress): { summary: MapSummary; bytes: Uint8Array } {
  const { values, summary } = mapFrame(input.frame, input.facts, input, Float32Array, progress);
  return { summary, bytes: bytesOf(values) };
}

const encodeMap = (input: FrameMap & { out: string }, progress: Progress): Promise<EncodedField> =>
  encodeField(input.out, mapAsField(input, progress).field);

/** Neither the pixels nor the map leave the worker. */
async function mapFile(
  { file, mask, frame: index, out, shape: drawn, settings }: FileMap,
  progress: Progress,
): Promise<MapSummary & { notes: string[] }> {
  const { field, summary } = await aboutFile(file.name, async () => {
    const image = await openImage(await readInput(file));
    const facts = image.header;
    checkFrameIndex(facts, index);
    const shape = mask ? await readMask({ file: mask, image: facts, frame: index }) : drawn;
    return mapAsField({ frame: await image.frame(index), facts, shape, settings }, progress);
  });
  return { ...summary, notes: await saveField(out, field) };
}

export const mapTasks = { showMap, encodeMap, mapFile };
