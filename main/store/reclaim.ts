import { setImmediate as breathe } from 'node:timers/promises';
import { withoutSync, type Database } from './database.ts';

/** Either step moves about 2 MB. */
const CHUNKS_A_STEP = 2;
const PAGES_A_STEP = 512;

const DISCARDED = 'SELECT id FROM frames WHERE image_id IS NULL';

/**
 * Gives the disk back the space of deleted images, in steps too short for the window to notice.
 * If it is cut short, the next call goes on from there.
 */
export async function reclaimSpace(db: Database): Promise<void> {
  const freePages = (): number => db.pragma('freelist_count', { simple: true }) as number;
  if (!db.prepare(DISCARDED).get() && freePages() < PAGES_A_STEP) return;
  const dropChunks = db.prepare(`
    DELETE FROM frame_chunks WHERE rowid IN
      (SELECT rowid FROM frame_chunks WHERE frame_id IN (${DISCARDED}) LIMIT ${CHUNKS_A_STEP})`);
  while (withoutSync(db, () => dropChunks.run()).changes > 0) await breathe();
  db.prepare('DELETE FROM frames WHERE image_id IS NULL').run();
  for (let left = freePages(); left > 0; left -= PAGES_A_STEP) {
    withoutSync(db, () => db.exec(`PRAGMA incremental_vacuum(${PAGES_A_STEP})`));
    await breathe();
  }
  flushLog(db);
}

/** The write-ahead log keeps old copies of pages, and with them what has been deleted. */
export function flushLog(db: Database): void {
  db.pragma('wal_checkpoint(TRUNCATE)');
}
