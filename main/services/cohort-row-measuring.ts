import { isDeepStrictEqual } from 'node:util';
import type { Protocol } from '#shared/cohort/protocol.ts';
import type { Region } from '#shared/contract/records.ts';
import type { Failure } from '#shared/errors.ts';
import type { Frame } from '#shared/raster/frame.ts';
import { framesOfRow, type Basis, type RowResult } from '../cohort/measure-row.ts';
import type { EarlyResult } from '../cohort/open-entries.ts';
import { cancelled, type Watch } from '../jobs/pool.ts';
import { keepPlaced } from '../store/cohort-regions.ts';
import {
  findRow,
  rowsOfEntry,
  setOutcome,
  setPlaced,
  type StoredRow,
} from '../store/cohort-rows.ts';
import { atomically, withoutSync, type Database } from '../store/database.ts';
import { readFrame } from '../store/frames.ts';
import { getImage } from '../store/images.ts';
import { getApplied, type Applied } from '../store/protocols.ts';
import { getRegion, setMeasurement } from '../store/regions.ts';
import { asRowFailure } from './cohort-files.ts';
import { frameOf, ownRegionId, shownRows, standingOf, type Standing } from './cohort-standing.ts';
import type { Context } from './context.ts';
import { keepEstimate } from './measuring.ts';

/** What a row is measured from. If any of it changes meanwhile, the result is dropped. */
interface Plan {
  row: StoredRow;
  imageId: number;
  own: Region | null;
  basis: Basis;
}

/** These say nothing of the image, so the next batch tries again. */
const PASSING = ['worker-died', 'internal'];

export const isDue = ({ status, failure, row }: Standing): boolean =>
  status === 'waiting' ||
  (failure !== null && failure === row.failure && PASSING.includes(failure.code));

/** Null unless it is due. `siblings` are all the rows of its entry. */
function planFor(
  db: Database,
  row: StoredRow,
  siblings: StoredRow[],
  applied: Applied,
): Plan | null {
  const { protocol } = applied;
  const isShown = shownRows(siblings, protocol).some(({ id }) => id === row.id);
  if (!row.imageId || !isShown || !isDue(standingOf(db, row, applied))) return null;
  const ownId = ownRegionId(row, protocol);
  const own = ownId === null ? null : getRegion(db, ownId);
  const basis = { shape: own?.shape ?? null, frame: frameOf(db, row, protocol) };
  return { row, imageId: row.imageId, own, basis };
}

const isInForce = (db: Database, { projectId }: StoredRow, { hash }: Applied): boolean =>
  getApplied(db, projectId)?.hash === hash;

function planOf(db: Database, rowId: number, applied: Applied): Plan | null {
  const row = findRow(db, rowId);
  if (!row?.imageId) return null;
  if (!isInForce(db, row, applied)) throw cancelled();
  return planFor(db, row, rowsOfEntry(db, row.entryId), applied);
}

const isAlike = (a: Plan, b: Plan): boolean =>
  a.own?.id === b.own?.id && isDeepStrictEqual(a.basis, b.basis);

/** Shared memory is freed late, so each lane of a batch reads every image into the same buffers. */
export type Lane = SharedArrayBuffer[];

async function compute(
  context: Context,
  plan: Plan,
  protocol: Protocol,
  lane: Lane,
  watch: Watch,
): Promise<RowResult> {
  const { db, pool } = context;
  const image = getImage(db, plan.imageId);
  const input = { header: image.header, protocol, basis: plan.basis };
  const frames: Frame[] = [];
  for (const [i, index] of framesOfRow(input).entries()) {
    const room = (bytes: number): SharedArrayBuffer =>
      lane[i]?.byteLength >= bytes ? lane[i] : (lane[i] = new SharedArrayBuffer(bytes));
    frames.push(await readFrame(db, image, index, room));
    if (watch.signal?.aborted) throw cancelled();
  }
  return pool.run('measureRow', { ...input, frames }, watch);
}

function keep(context: Context, plan: Plan, { hash }: Applied, result: RowResult | Failure): void {
  const { db } = context;
  const { row, imageId, own } = plan;
  const empty = { protocolHash: hash, regionId: own?.id ?? null, runId: null, warnings: [] };
  if ('code' in result) {
    if (!own) setPlaced(db, row.id, row.placedId, false);
    return setOutcome(db, row.id, { ...empty, failure: result });
  }
  const {
    estimate,
    region: { name, measurement, warnings },
  } = result;
  if (own) setMeasurement(db, own.id, measurement);
  const region = own
    ? { ...own, ...measurement }
    : keepPlaced(db, row, { ...measurement, imageId, name }, false);
  setOutcome(db, row.id, {
    ...empty,
    regionId: region.id,
    runId: estimate.ok ? keepEstimate(context, region, estimate.value).id : null,
    failure: estimate.ok ? null : estimate.error,
    warnings,
  });
}

/**
 * Measures a row if it is due, and keeps its region, its run and its outcome in one transaction.
 * Returns false if the user changed the row meanwhile, so that it is due still.
 */
export async function measureRow(
  context: Context,
  rowId: number,
  applied: Applied,
  watch: Watch,
  lane: Lane = [],
): Promise<boolean> {
  const { db } = context;
  const plan = planOf(db, rowId, applied);
  if (!plan) return true;
  const result = await compute(context, plan, applied.protocol, lane, watch).catch(asRowFailure);
  const keepIfDue = (): boolean => {
    const present = planOf(db, rowId, applied);
    if (present && !isAlike(present, plan)) return false;
    if (present) keep(context, present, applied, result);
    return true;
  };
  return withoutSync(db, () => atomically(db, keepIfDue));
}

/** Gives an entry's rows the results that were made as it was read. The others stay due. */
export function keepEarly(
  context: Context,
  rows: StoredRow[],
  applied: Applied,
  results: EarlyResult[],
): void {
  const { db } = context;
  if (results.length === 0 || !isInForce(db, rows[0], applied)) return;
  for (const row of rows) {
    const plan = planFor(db, row, rows, applied);
    const result = results.find(({ basis }) => isDeepStrictEqual(basis, plan?.basis));
    if (plan && result) keep(context, plan, applied, result);
  }
}
