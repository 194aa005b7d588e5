import { PLACED_NAMES, placeFixed } from '#shared/cohort/apply-protocol.ts';
import type { Protocol } from '#shared/cohort/protocol.ts';
import { settingsFor } from '#shared/cohort/scales.ts';
import type { CallInput } from '#shared/contract/calls.ts';
import type { CohortRow } from '#shared/contract/cohorts.ts';
import type { Measurement } from '#shared/contract/records.ts';
import { aboutFile, HurstError } from '#shared/errors.ts';
import { completeMeasurement } from '#shared/estimation/estimate-region.ts';
import { DEFAULT_METHOD } from '#shared/estimation/registry.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import type { Shape } from '#shared/regions/shape.ts';
import { checkShapeFits } from '#shared/regions/spans.ts';
import { keepPlaced } from '../store/cohort-regions.ts';
import { getRow, markRow, rowsOfEntry, setPlaced, type StoredRow } from '../store/cohort-rows.ts';
import { atomically, type Database } from '../store/database.ts';
import { getImage } from '../store/images.ts';
import { getApplied } from '../store/protocols.ts';
import { getRegion } from '../store/regions.ts';
import { putInTrash } from '../store/trash.ts';
import { getCohortRow } from './cohort-reading.ts';
import { measureRow } from './cohort-row-measuring.ts';
import { frameOf, isAdjusted, ownRegionId, shownRows, standingOf } from './cohort-standing.ts';
import type { Context } from './context.ts';
import { loadFrame } from './images.ts';

/** A template is given even where it does not fit, so that it can be dragged inside. */
export async function shapeOfRow(
  context: Context,
  rowId: number,
  draft?: Protocol,
): Promise<Shape | null> {
  const { db, pool } = context;
  const row = getRow(db, rowId);
  const applied = getApplied(db, row.projectId);
  const protocol = draft ?? applied?.protocol;
  const placing = (one?: Protocol): string => JSON.stringify([one?.region, one?.frame]);
  const isAsApplied = placing(protocol) === placing(applied?.protocol);
  const regionId = isAsApplied ? standingOf(db, row, applied).regionId : ownRegionId(row, protocol);
  if (regionId !== null) return getRegion(db, regionId).shape;
  if (!protocol || protocol.region.kind === 'given' || row.imageId === null) return null;
  const image = getImage(db, row.imageId);
  const { header } = image;
  try {
    if (protocol.region.kind !== 'tissue') return placeFixed(protocol.region, header);
    const frame = await loadFrame(context, image, protocol.frame);
    return (await pool.run('placeTissue', { header, frame })).shape;
  } catch (error) {
    if (error instanceof HurstError && /^(region-|no-such-frame|mask-size)/.test(error.code))
      return null;
    throw error;
  }
}

function adjustedName(row: StoredRow, protocol: Protocol | undefined): string {
  const kind = protocol?.region.kind ?? 'given';
  if (kind === 'tissue' || kind === 'template') return PLACED_NAMES[kind];
  return kind === 'given' && row.givenId !== null
    ? `${row.givenName} (adjusted)`
    : 'Adjusted region';
}

/** The protocol's settings, as far as the image can take them. */
function settingsOn(
  { pixelSpacingMm }: ImageHeader,
  protocol?: Protocol,
): Pick<Measurement, 'method' | 'settings'> {
  if (!protocol) return completeMeasurement({ method: DEFAULT_METHOD, settings: {} });
  const { settings } = pixelSpacingMm ? settingsFor(protocol, pixelSpacingMm) : protocol;
  return { method: protocol.method, settings };
}

/** A given region stays as it came. An adjusted one that is given up goes to the trash. */
function setShape(db: Database, rowId: number, shape: Shape | null): void {
  const row = getRow(db, rowId);
  const { imageId, header, placedId } = row;
  if (imageId === null || !header) {
    throw new HurstError('no-pixels', 'The file could not be read, so it can have no region.');
  }
  if (shape) {
    checkShapeFits(shape, header);
    const protocol = getApplied(db, row.projectId)?.protocol;
    const frame = Math.min(frameOf(db, row, protocol), header.frames - 1);
    const name = adjustedName(row, protocol);
    keepPlaced(db, row, { imageId, name, shape, frame, ...settingsOn(header, protocol) }, true);
  } else if (placedId !== null && isAdjusted(row)) {
    putInTrash(db, [{ kind: 'region', id: placedId }]);
    setPlaced(db, rowId, null, false);
  }
}

/** Before any protocol has been applied, the row keeps its shape and waits. */
export async function adjustRow(
  context: Context,
  rowId: number,
  shape: Shape | null,
): Promise<CohortRow> {
  const { db, jobs } = context;
  const { file, projectId } = getRow(db, rowId);
  await aboutFile(file, () =>
    context.perform(() => atomically(db, () => setShape(db, rowId, shape))),
  );
  const applied = getApplied(db, projectId);
  if (applied)
    await jobs.run(`Measuring ${file}`, (watch) => measureRow(context, rowId, applied, watch));
  return getCohortRow(context, rowId);
}

/** A row that stands alone for its image also speaks for those that other protocols would show. */
export function updateRows(db: Database, { rowIds, ...marks }: CallInput<'cohort.update'>): void {
  atomically(db, () => {
    for (const rowId of rowIds) {
      const { entryId, projectId } = getRow(db, rowId);
      const rows = rowsOfEntry(db, entryId);
      const isAlone =
        rows.length === 1 || shownRows(rows, getApplied(db, projectId)?.protocol).length === 1;
      for (const { id } of rows) if (isAlone || id === rowId) markRow(db, id, marks);
    }
  });
}
