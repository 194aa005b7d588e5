import { seal, toFailure, type Envelope, type Failure } from '#shared/errors.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import { checkShapeFits } from '#shared/regions/spans.ts';
import type { InputFile } from '../files/input-file.ts';
import { readRegionFile } from '../regions/read-region-file.ts';
import type { Imported } from '../store/cohort-regions.ts';
import type { Entry } from './entry.ts';
import { frameNote } from './frame-notes.ts';

async function readFile(file: InputFile, image: ImageHeader, frame: number): Promise<Imported[]> {
  const read = (volume: boolean): Promise<Envelope<Imported[]>> =>
    seal(() => readRegionFile({ file, image, frame, volume }));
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
  { box, regionFiles }: Entry,
  image: ImageHeader,
  frame: number,
): Promise<Imported[]> {
  const regions: Imported[] = box ? [{ name: 'Box', shape: box, frame: null }] : [];
  for (const file of regionFiles) regions.push(...(await readFile(file, image, frame)));
  return regions.map((region) => {
    try {
      if ('shape' in region) checkShapeFits(region.shape, image);
      return region;
    } catch (error) {
      return { name: region.name, failure: toFailure(error) };
    }
  });
}
