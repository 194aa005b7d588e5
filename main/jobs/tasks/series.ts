import type { Progress } from '#shared/progress.ts';
import type { Frame } from '#shared/raster/frame.ts';
import type { InputFile } from '../../files/input-file.ts';
import { identifySlice } from '../../imaging/series/identify-slice.ts';
import { openFiles } from '../../imaging/series/open-files.ts';
import { decode, type DecodedImage } from './reading.ts';

/** One file is decoded as it is on its own. */
async function decodeSeries(
  { files }: { files: InputFile[] },
  progress: Progress,
): Promise<DecodedImage> {
  if (files.length === 1) return decode(files[0], progress);
  const { header, frame, sha256 } = await openFiles(files);
  const frames: Frame[] = [];
  while (frames.length < header.frames) {
    frames.push(await frame(frames.length));
    progress(frames.length / header.frames);
  }
  return { header, sha256, frames };
}

export const seriesTasks = { identifySlice, decodeSeries };
