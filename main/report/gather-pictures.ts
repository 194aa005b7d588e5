import pLimit from 'p-limit';
import { HurstError } from '#shared/errors.ts';
import type { Watch } from '../jobs/pool.ts';
import { weigh } from '../jobs/shared-memory.ts';
import type { Context } from '../services/context.ts';
import { readFrame } from '../store/frames.ts';
import { getImage } from '../store/images.ts';
import { getRun } from '../store/runs.ts';
import { MOST_DETAILED, type Picture, type Row } from './contents.ts';

/** With the side below, this keeps the pictures under about 5 MB. */
const MOST_PICTURES = 240;
const SIDES = { large: 440, small: 144 };

/** A measured row, with where its region lies. */
export interface Placed {
  row: Row;
  runId: number;
  imageId: number;
  frame: number;
}

/** Takes from each group in turn, and within a group those with warnings first. */
function choose(frames: Placed[][]): Placed[][] {
  const warned = (rows: Placed[]): number => Number(rows.some(({ row }) => row.warnings.length));
  const turns = [...Map.groupBy(frames, ([{ row }]) => row.group).values()].flatMap((group) =>
    group.toSorted((a, b) => warned(b) - warned(a)).map((rows, turn) => ({ rows, turn })),
  );
  const first = turns.sort((a, b) => a.turn - b.turn).slice(0, MOST_PICTURES);
  const chosen = new Set(first.map(({ rows }) => rows));
  return frames.filter((rows) => chosen.has(rows));
}

async function pictureOf(
  { db, pool }: Context,
  placed: Placed[],
  side: number,
  signal: Watch['signal'],
): Promise<Picture> {
  const [{ imageId, frame: index }] = placed;
  const image = getImage(db, imageId);
  const { header } = image;
  const { width, height } = header;
  const whole = { kind: 'rectangle', x: 0, y: 0, width, height } as const;
  const shapes = placed.map(({ runId }) => {
    const { request } = getRun(db, runId);
    return ('shape' in request && request.shape) || whole;
  });
  const rows = placed.map(({ row }) => row.number);
  const facts = { width, height, rows, frame: header.frames > 1 ? index : null };
  try {
    // Not through the cache of frames, which a whole cohort would only flush.
    const frame = weigh(await readFrame(db, image, index));
    const request = { frame, header, shapes, side };
    return { ...facts, thumbnail: await pool.run('thumbnail', request, { signal }) };
  } catch (error) {
    if (!(error instanceof HurstError) || error.code === 'cancelled') throw error;
    return { ...facts, thumbnail: error.message };
  }
}

/** At most two frames are in memory at a time. */
export async function gatherPictures(
  context: Context,
  placed: Placed[],
  { signal, progress }: Watch,
): Promise<{ pictures: Picture[]; picturable: number }> {
  const frames = [...Map.groupBy(placed, ({ imageId, frame }) => `${imageId}/${frame}`).values()];
  const chosen = choose(frames);
  const side = placed.length > MOST_DETAILED ? SIDES.small : SIDES.large;
  const limit = pLimit(2);
  let done = 0;
  const pictures = await limit
    .map(chosen, async (rows) => {
      const picture = await pictureOf(context, rows, side, signal);
      progress?.(++done / chosen.length);
      return picture;
    })
    .finally(() => limit.clearQueue());
  return { pictures, picturable: frames.length };
}
