import { noProgress } from '#shared/progress.ts';
import type { Frame } from '#shared/raster/frame.ts';
import type { InputFile } from '../files/input-file.ts';
import { openFiles } from '../imaging/series/open-files.ts';
import { decode, type DecodedImage } from '../jobs/tasks/reading.ts';

/** One file is decoded as it is on its own. */
export async function decodeSeries(files: InputFile[]): Promise<DecodedImage> {
  if (files.length === 1) return decode(files[0], noProgress);
  const { header, frame, sha256 } = await openFiles(files);
  const frames: Frame[] = [];
  while (frames.length < header.frames) frames.push(await frame(frames.length));
  return { header, sha256, frames };
}
