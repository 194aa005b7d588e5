import type { MapSummary } from '#shared/contract/maps.ts';
import type { SignalChoice } from '#shared/contract/signals.ts';
import { aboutFile } from '#shared/errors.ts';
import type { ImageFacts } from '#shared/estimation/estimate-region.ts';
import { mapFrame, type MapRequest } from '#shared/estimation/map/map-frame.ts';
import { asPath } from '#shared/estimation/map/signal-path.ts';
import type { Progress } from '#shared/progress.ts';
import type { Field } from '#shared/raster/field.ts';
import { bytesOf, type Frame } from '#shared/raster/frame.ts';
import { checkFrameIndex, type Series } from '#shared/raster/header.ts';
import { readInput, type InputFile } from '../../files/input-file.ts';
import { encodeField, saveField } from '../../imaging/write-field.ts';
import type { EncodedField } from '../../imaging/writers/encoded-field.ts';
import { openInput } from '../../signals/open-input.ts';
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
  choice: SignalChoice;
  series?: Series;
  out: string;
}

/** That of a signal also says what was read, and as what. */
export type WrittenMap = MapSummary & { column?: string | null; series?: Series; notes: string[] };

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
async function mapFile(request: FileMap, progress: Progress): Promise<WrittenMap> {
  const { file, mask, frame: index, settings } = request;
  const { field, ...report } = await aboutFile(file.name, async () => {
    const image = await openInput(await readInput(file), request.choice);
    const facts = image.header;
    checkFrameIndex(facts, index);
    const shape = mask ? await readMask({ file: mask, image: facts, frame: index }) : request.shape;
    const { frame, series, warnings } = asPath(await image.frame(index), facts, request.series);
    const { field, summary } = mapAsField({ frame, facts, shape, settings }, progress);
    return {
      field,
      ...(facts.signal && { column: facts.signal.column, series }),
      ...summary,
      warnings: [...warnings, ...summary.warnings],
      notes: facts.signal || facts.format === 'text' ? facts.notes : [],
    };
  });
  return { ...report, notes: [...report.notes, ...(await saveField(request.out, field))] };
}

export const mapTasks = { showMap, encodeMap, mapFile };
