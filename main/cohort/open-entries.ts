// What a worker does for an import: it reads all that the project lacks of a few entries.
import type { Protocol } from '#shared/cohort/protocol.ts';
import { HurstError, seal, type Envelope } from '#shared/errors.ts';
import { noProgress } from '#shared/progress.ts';
import { sampleBytes } from '#shared/raster/frame.ts';
import { isSignal, type ImageHeader } from '#shared/raster/header.ts';
import type { DecodedImage } from '../jobs/tasks/reading.ts';
import type { Imported } from '../store/cohort-regions.ts';
import { decodeSeries } from './decode-series.ts';
import { digestEntry, type Digests } from './digests.ts';
import type { Entry } from './entry.ts';
import { framesOfRow, measureRow, type Basis, type RowResult } from './measure-row.ts';
import { readGiven } from './read-given.ts';

interface Order {
  entry: Entry;
  /** With this, the image is in the project already, and only its regions are read. */
  header?: ImageHeader;
  /** Without these, its files are hashed as well. */
  digests?: Digests;
}

export interface Orders {
  orders: Order[];
  /** The one to take from a mask that has several. */
  frame: number;
  /** With this, new images are measured while their pixels are at hand. */
  protocol?: Protocol;
}

/** A result that was made before its row. It holds for a row that has the same basis. */
export type EarlyResult = RowResult & { basis: Basis };

export interface OpenedEntry {
  decoded: DecodedImage | null;
  digests: Digests;
  regions: Imported[];
  results: EarlyResult[];
}

/** A task returns once it holds this much of pixels, so that large images go one at a time. */
export const TASK_BYTES = 2 ** 22;

export const maskFrame = (
  { regionFiles }: Entry,
  { frames }: ImageHeader,
  frame: number,
): number => (regionFiles.length > 0 ? Math.min(frame, frames - 1) : 0);

/** A row that gets no result here gets its reason when the batch comes to it. */
async function measureEarly(
  { header, frames }: DecodedImage,
  regions: Imported[],
  protocol: Protocol,
): Promise<EarlyResult[]> {
  const given = regions.filter((region) => 'shape' in region);
  const results: EarlyResult[] = [];
  for (const region of protocol.region.kind === 'given' ? given : [null]) {
    const basis = { shape: region?.shape ?? null, frame: region?.frame ?? protocol.frame };
    const row = { header, protocol, basis };
    const outcome = await seal(() =>
      measureRow({ ...row, frames: framesOfRow(row).map((index) => frames[index]) }, noProgress),
    );
    if (outcome.ok) results.push({ ...outcome.value, basis });
  }
  return results;
}

async function openEntry(order: Order, { frame, protocol }: Orders): Promise<OpenedEntry> {
  const { entry } = order;
  const image = order.header ? { header: order.header } : await decodeSeries(entry.files);
  const { header } = image;
  if (isSignal(header)) {
    const message = 'This is a signal, and a cohort holds images. Open it in Analyse.';
    throw new HurstError('no-pixels', message);
  }
  const decoded = 'frames' in image ? image : null;
  const digests = order.digests ?? (await digestEntry(entry, decoded?.sha256));
  const regions = await readGiven(entry, header, maskFrame(entry, header, frame));
  const results = decoded && protocol ? await measureEarly(decoded, regions, protocol) : [];
  return { decoded, digests, regions, results };
}

/** Answers the first order, and as many more as `TASK_BYTES` leaves room for. */
export async function openEntries(input: Orders): Promise<Envelope<OpenedEntry>[]> {
  const outcomes: Envelope<OpenedEntry>[] = [];
  let bytes = 0;
  for (const order of input.orders) {
    const outcome = await seal(() => openEntry(order, input));
    outcomes.push(outcome);
    if (outcome.ok && outcome.value.decoded) bytes += sampleBytes(outcome.value.decoded.frames);
    if (bytes >= TASK_BYTES) break;
  }
  return outcomes;
}
