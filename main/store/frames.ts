import { setImmediate as breathe } from 'node:timers/promises';
import type { Image, PackedFrame } from '#shared/contract/records.ts';
import { HurstError } from '#shared/errors.ts';
import { SAMPLE_ARRAYS, type Frame } from '#shared/raster/frame.ts';
import { checkFrameIndex } from '#shared/raster/header.ts';
import { packFrame, unpackFrame } from '#shared/raster/packing.ts';
import type { Database } from './database.ts';
import { prepared } from './statements.ts';

/** SQLite blocks the thread that serves the window, so pixels move a few milliseconds at a time. */
export const CHUNK_BYTES = 2 ** 20;

type Layout = Pick<PackedFrame, 'channels' | 'sampleType' | 'slope' | 'intercept'>;

/** Each step writes one chunk, and yields its length. The first also writes the frame's layout. */
export function* frameWrites(
  db: Database,
  imageId: number,
  frames: Frame[],
): Generator<number, void> {
  const insertFrame = prepared(db, 'INSERT INTO frames VALUES (NULL, ?, ?, ?, ?, ?, ?)');
  const insertChunk = prepared(db, 'INSERT INTO frame_chunks VALUES (?, ?, ?)');
  for (const [index, frame] of frames.entries()) {
    const { channels, sampleType, slope, intercept, bytes } = packFrame(frame);
    const { lastInsertRowid } = insertFrame.run(
      imageId,
      index,
      channels,
      sampleType,
      slope,
      intercept,
    );
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      const chunk = bytes.subarray(start, start + CHUNK_BYTES);
      insertChunk.run(lastInsertRowid, start, chunk);
      yield chunk.length;
    }
  }
}

/**
 * The samples are in shared memory, so that workers read them without a copy. `room` gives a buffer
 * of at least so many bytes, which a batch can use again for its next image.
 */
export async function readFrame(
  db: Database,
  image: Image,
  index: number,
  room = (bytes: number) => new SharedArrayBuffer(bytes),
): Promise<Frame> {
  checkFrameIndex(image.header, index);
  const lost = (): HurstError =>
    new HurstError(
      'database',
      'Some of its pixels are missing from the database. Delete it and import it again.',
    );
  const row = prepared<[number, number], Layout & { id: number }>(
    db,
    `SELECT id, channels, sample_type AS sampleType, slope, intercept
       FROM frames WHERE image_id = ? AND frame = ?`,
  ).get(image.id, index);
  if (!row) throw lost();
  const { id, ...layout } = row;
  const { width, height } = image.header;
  const pixelBytes = layout.channels * SAMPLE_ARRAYS[layout.sampleType].BYTES_PER_ELEMENT;
  const length = width * height * pixelBytes;
  const bytes = new Uint8Array(room(length), 0, length);
  const select = prepared<[number, number], Uint8Array>(
    db,
    'SELECT bytes FROM frame_chunks WHERE frame_id = ? AND start = ?',
  ).pluck();
  for (let start = 0; start < bytes.length;) {
    const chunk = select.get(id, start);
    if (!chunk?.length) throw lost();
    bytes.set(chunk, start);
    start += chunk.length;
    await breathe();
  }
  return unpackFrame({ ...layout, width, height, bytes });
}
