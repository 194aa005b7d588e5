import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { LRUCache } from 'lru-cache';
import type { Job } from '#shared/contract/records.ts';
import type { Frame } from '#shared/raster/frame.ts';
import { Transfers } from '../archive/transfers.ts';
import { JobBoard } from '../jobs/job-board.ts';
import { cancelled, Pool } from '../jobs/pool.ts';
import { explainDatabaseError, openDatabase, type Database } from '../store/database.ts';
import { damage, kindOf, showsDamage } from '../store/database-errors.ts';
import { reclaimSpace, releaseAbandonedFrames } from '../store/reclaim.ts';
import { enableRunSearch } from '../store/runs.ts';
import { sweepStudies } from '../store/studies.ts';
import { sweep } from '../store/trash.ts';

const FRAME_CACHE_BYTES = 256 * 2 ** 20;

/** What the services work with, under every host. */
export class Context {
  readonly folder: string;
  readonly pool = new Pool();
  readonly jobs: JobBoard;
  /** Frames by image id and index, so that moving a region never goes back to the database. */
  readonly frames = new LRUCache<string, Frame>({
    maxSize: FRAME_CACHE_BYTES,
    sizeCalculation: ({ samples }) => Math.min(samples.byteLength, FRAME_CACHE_BYTES),
  });
  /** Frames on their way into that cache. Opening an image asks for one several times at once. */
  readonly loading = new Map<string, Promise<Frame>>();
  readonly transfers: Transfers;
  readonly databasePath: string;
  private readonly pending = new Set<Promise<unknown>>();
  private database: Database | undefined;
  private reclaiming = Promise.resolve();
  private damaged = false;
  private closed = false;

  constructor(folder: string, jobsChanged: (jobs: Job[]) => void) {
    this.folder = folder;
    this.databasePath = join(folder, 'studio.sqlite');
    this.transfers = new Transfers(this.databasePath);
    this.jobs = new JobBoard(jobsChanged);
  }

  /** Opened at first use, so that a command that stores nothing leaves no trace. */
  get db(): Database {
    return this.database ?? this.openStore();
  }

  get hasStore(): boolean {
    return existsSync(this.databasePath);
  }

  private openStore(): Database {
    this.database = openDatabase(this.databasePath);
    enableRunSearch(this.database);
    try {
      releaseAbandonedFrames(this.database);
      sweep(this.database);
      sweepStudies(this.database);
    } catch {
      // Tidying can wait for another start. A full disk must not keep users from their data.
    }
    return this.database;
  }

  /** Runs a service so that `close` waits for it, and database failures come out explained. */
  async perform<T>(service: () => T | Promise<T>): Promise<T> {
    if (this.closed) throw cancelled();
    const work = (async () => service())();
    this.pending.add(work);
    try {
      return await work;
    } catch (error) {
      throw this.explain(error);
    } finally {
      this.pending.delete(work);
      this.reclaimInBackground();
    }
  }

  /** Once the file has shown damage it is only read, as writing could spread the harm. */
  private explain(error: unknown): unknown {
    this.damaged ||= showsDamage(error);
    if (this.damaged && this.database?.open) this.database.pragma('query_only = ON');
    if (this.damaged && kindOf(error) === 'READONLY') return damage(this.databasePath);
    return explainDatabaseError(error, this.databasePath);
  }

  /** A failure here loses nothing, and the next service to end tries again. */
  private reclaimInBackground(): void {
    const db = this.database;
    if (!db) return;
    this.reclaiming = this.reclaiming.then(() => reclaimSpace(db)).catch(() => undefined);
  }

  async close(): Promise<void> {
    this.closed = true;
    this.jobs.cancelAll();
    await this.pool.close();
    await Promise.allSettled(this.pending);
    await this.transfers.close();
    await this.reclaiming;
    this.database?.close();
  }
}
