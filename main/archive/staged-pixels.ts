import { HurstError } from '#shared/errors.ts';
import { withoutSync, type Database } from '../store/database.ts';
import { OWN_CLAIM } from '../store/reclaim.ts';
import type { Member } from './open-zip.ts';
import type { Pace } from './pace.ts';
import { frameBytes, type Pictures } from './row-schemas.ts';

const CHUNK_BYTES = 2 ** 20;

/**
 * Pixels go in first, in short steps, so that gigabytes never hold the write lock. Until `attach`
 * their frames belong to no image: nobody sees them, and they are reclaimed if this process dies.
 */
export class StagedPixels {
  private readonly db: Database;
  /** For each image in turn, the ids of its frames. */
  private readonly images: number[][] = [];
  private readonly chunk = new Uint8Array(CHUNK_BYTES);

  constructor(db: Database) {
    this.db = db;
  }

  async add(image: Pictures, member: Member, pace: Pace): Promise<void> {
    const { db, chunk } = this;
    const insertFrame = db.prepare(`
      INSERT INTO frames (frame, channels, sample_type, slope, intercept)
      VALUES (${OWN_CLAIM}, :channels, :sample_type, :slope, :intercept)`);
    const insertChunk = db.prepare('INSERT INTO frame_chunks VALUES (?, ?, ?)');
    const ids: number[] = [];
    this.images.push(ids);
    let [size, start, filled] = [0, 0, 0];
    await member.read(async (piece) => {
      for (let taken = 0; taken < piece.length;) {
        if (start === size) {
          const layout = image.frames[ids.length];
          ids.push(Number(withoutSync(db, () => insertFrame.run(layout)).lastInsertRowid));
          [size, start] = [frameBytes(image, layout), 0];
        }
        const length = Math.min(CHUNK_BYTES, size - start);
        const part = piece.subarray(taken, taken + length - filled);
        chunk.set(part, filled);
        taken += part.length;
        if ((filled += part.length) < length) return;
        withoutSync(db, () => insertChunk.run(ids.at(-1), start, chunk.subarray(0, length)));
        [start, filled] = [start + length, 0];
        await pace.step(length);
      }
    });
  }

  /** Gives the frames to their images, whose ids follow on from `lastId`. */
  attach(lastId: number): void {
    const update = this.db.prepare(
      `UPDATE frames SET image_id = ?, frame = ? WHERE id = ? AND frame = ${OWN_CLAIM}`,
    );
    for (const [index, ids] of this.images.entries()) {
      if (ids.every((id, frame) => update.run(lastId + index + 1, frame, id).changes)) continue;
      throw new HurstError('database', 'Another program cleared its pixels away. Try again.');
    }
  }

  /** Leaves the frames that were not attached to `reclaimSpace`. */
  release(): void {
    const update = this.db.prepare(`
      UPDATE frames SET frame = 0
      WHERE image_id IS NULL AND id IN (SELECT value FROM json_each(?))`);
    update.run(JSON.stringify(this.images.flat()));
  }
}
