import { setImmediate as breathe } from 'node:timers/promises';
import { isRunning } from '../files/drafts.ts';
import { withoutSync, type Database } from './database.ts';

/** Either step moves about 2 MB. */
const CHUNKS_A_STEP = 2;
const PAGES_A_STEP = 512;

/** A frame with no image is discarded, unless its index is minus the id of an importing process. */
const DISCARDED = 'SELECT id FROM frames WHERE image_id IS NULL AND frame >= 0';
export const OWN_CLAIM = -process.pid;

/** An export may read for minutes, and the window must not stand still that long. */
const LOG_PATIENCE_MS = 500;

/** Discards the frames of imports that were killed. Call it before this process begins any. */
export function releaseAbandonedFrames(db: Database): void {
  const claims = db.prepare(
    'SELECT DISTINCT frame FROM frames WHERE image_id IS NULL AND frame < 0',
  );
  const release = db.prepare('UPDATE frames SET frame = 0 WHERE image_id IS NULL AND frame = ?');
  for (const claim of claims.pluck().all() as number[]) {
    if (claim === OWN_CLAIM || !isRunning(-claim)) release.run(claim);
  }
}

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
  db.prepare(`DELETE FROM frames WHERE id IN (${DISCARDED})`).run();
  for (let left = freePages(); left > 0; left -= PAGES_A_STEP) {
    withoutSync(db, () => db.exec(`PRAGMA incremental_vacuum(${PAGES_A_STEP})`));
    await breathe();
  }
  flushLog(db);
}

/** The write-ahead log keeps old copies of pages, and with them what has been deleted. */
export function flushLog(db: Database): void {
  const patience = db.pragma('busy_timeout', { simple: true }) as number;
  db.pragma(`busy_timeout = ${LOG_PATIENCE_MS}`);
  try {
    db.pragma('wal_checkpoint(TRUNCATE)');
  } finally {
    db.pragma(`busy_timeout = ${patience}`);
  }
}
