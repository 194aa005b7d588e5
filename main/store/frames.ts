import { setImmediate as breathe } from 'node:timers/promises';
import type { Image, PackedFrame } from '#shared/contract/records.ts';
import { HurstError } from '#shared/errors.ts';
import { SAMPLE_ARRAYS, type Frame } from '#shared/raster/frame.ts';
import { checkFrameIndex } from '#shared/raster/header.ts';
import { packFrame, unpackFrame } from '#shared/raster/packing.ts';
import type { Database } from './database.ts';

/** SQLite blocks the thread that serves the window, so pixels move a few milliseconds at a time. */
const CHUNK_BYTES = 2 ** 20;

type Layout = Pick<PackedFrame, 'channels' | 'sampleType' | 'slope' | 'intercept'>;

/** Calls `written` with the share done after each chunk. It may throw to stop the writing. */
export async function writeFrame(
  db: Database,
  imageId: number,
  index: number,
  frame: Frame,
  written: (fraction: number) => void,
): Promise<void> {
  const { channels, sampleType, slope, intercept, bytes } = packFrame(frame);
  const insertFrame = db.prepare('INSERT INTO frames VALUES (?, ?, ?, ?, ?, ?)');
  const insertChunk = db.prepare('INSERT INTO frame_chunks VALUES (?, ?, ?, ?)');
  insertFrame.run(imageId, index, channels, sampleType, slope, intercept);
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const chunk = bytes.subarray(start, start + CHUNK_BYTES);
    insertChunk.run(imageId, index, start, chunk);
    await breathe();
    written((start + chunk.length) / bytes.length);
  }
}

/** The samples are in shared memory, so that workers read them without a copy. */
export async function readFrame(db: Database, image: Image, index: number): Promise<Frame> {
  checkFrameIndex(image.header, index);
  const lost = (): HurstError =>
    new HurstError(
      'database',
      'Some of its pixels are missing from the database. Import it again.',
    );
  const layout = db
    .prepare<[number, number], Layout>(
      `SELECT channels, sample_type AS sampleType, slope, intercept
       FROM frames WHERE image_id = ? AND frame = ?`,
    )
    .get(image.id, index);
  if (!layout) throw lost();
  const { width, height } = image.header;
  const pixelBytes = layout.channels * SAMPLE_ARRAYS[layout.sampleType].BYTES_PER_ELEMENT;
  const bytes = new Uint8Array(new SharedArrayBuffer(width * height * pixelBytes));
  const select = db
    .prepare<[number, number, number], Uint8Array>(
      'SELECT bytes FROM frame_chunks WHERE image_id = ? AND frame = ? AND start = ?',
    )
    .pluck();
  for (let start = 0; start < bytes.length;) {
    const chunk = select.get(image.id, index, start);
    if (!chunk?.length) throw lost();
    bytes.set(chunk, start);
    start += chunk.length;
    await breathe();
  }
  return unpackFrame({ ...layout, width, height, bytes });
}
