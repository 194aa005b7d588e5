import { seal, toFailure, type Envelope, type Failure } from '#shared/errors.ts';
import type { Protocol } from '#shared/cohort/protocol.ts';
import type { Warning } from '#shared/estimation/estimate.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import { checkShapeFits } from '#shared/regions/spans.ts';
import type { Entry } from '../cohort/entry.ts';
import type { InputFile } from '../files/input-file.ts';
import { cancelled, type Watch } from '../jobs/pool.ts';
import type { Imported } from '../store/cohort-regions.ts';
import type { Context } from './context.ts';

/** A region holds one frame of a mask that has several. A note with this code says which. */
const ONE_FRAME = 'mask-frame-';

export const isFrameNote = ({ code }: Warning): boolean => code.startsWith(ONE_FRAME);

const frameNote = (frame: number): Warning => ({
  code: `${ONE_FRAME}${frame}`,
  message:
    `The mask has several frames, and frame ${frame} was imported. For another, measure with ` +
    'that frame and then import the files again.',
});

/** One frame's mask must never be measured on another frame, or through a volume. */
export function frameMismatch(notes: Warning[], { frame, settings }: Protocol): Failure | null {
  const note = notes.find(isFrameNote);
  if (note && settings.volume) {
    const message =
      'The mask has several frames, but a volume takes one region for all of its frames. ' +
      'Use a mask with one frame.';
    return { code: 'mask-size', message };
  }
  return note && note.code !== frameNote(frame).code
    ? { code: 'no-such-frame', message: note.message }
    : null;
}

async function readFile(
  { pool }: Context,
  file: InputFile,
  image: ImageHeader,
  frame: number,
  watch: Watch,
): Promise<Imported[]> {
  async function read(volume: boolean): Promise<Envelope<Imported[]>> {
    const outcome = await seal(() =>
      pool.run('readRegionFile', { file, image, frame, volume }, watch),
    );
    if (!outcome.ok && outcome.error.code === 'cancelled') throw cancelled();
    return outcome;
  }
  const failed = (failure: Failure): Imported[] => [{ name: file.name, failure }];
  // Only a mask with several frames suits one frame and not a volume.
  const forAll = await read(true);
  if (forAll.ok) return forAll.value;
  if (image.frames === 1 || forAll.error.code !== 'mask-size') return failed(forAll.error);
  const forOne = await read(false);
  const note = frameNote(frame);
  if (forOne.ok) return forOne.value.map((one) => ({ ...one, frame: null, warnings: [note] }));
  const { code, message } = forOne.error;
  return failed({
    code,
    message: code === 'region-empty' ? `${message} ${note.message}` : message,
  });
}

/** The entry's box and the regions in its files. Each one that is unusable gives its reason. */
export async function readGiven(
  context: Context,
  { box, regionFiles }: Entry,
  image: ImageHeader,
  frame: number,
  watch: Watch,
): Promise<Imported[]> {
  const regions: Imported[] = box ? [{ name: 'Box', shape: box, frame: null }] : [];
  for (const file of regionFiles)
    regions.push(...(await readFile(context, file, image, frame, watch)));
  return regions.map((region) => {
    try {
      if ('shape' in region) checkShapeFits(region.shape, image);
      return region;
    } catch (error) {
      return { name: region.name, failure: toFailure(error) };
    }
  });
}
