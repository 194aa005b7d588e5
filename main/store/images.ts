import { setImmediate as breathe } from 'node:timers/promises';
import type { Image } from '#shared/contract/records.ts';
import type { Progress } from '#shared/progress.ts';
import { sampleBytes, type Frame } from '#shared/raster/frame.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import { atomically, found, now, withoutSync, type Database } from './database.ts';
import { CHUNK_BYTES, frameWrites } from './frames.ts';
import { checkProject, touchProject } from './projects.ts';
import { prepared } from './statements.ts';

export interface NewImage extends Pick<Image, 'projectId' | 'name' | 'sha256' | 'header'> {
  frames: Frame[];
}

interface AddedImage {
  image: Image;
  known: boolean;
}

type Row = Omit<Image, 'header'> & { header: string };

const SELECT = `
  SELECT id, project_id AS projectId, name, sha256, header, created_at AS createdAt
  FROM live_images`;

const toImage = (row: Row): Image => ({ ...row, header: JSON.parse(row.header) as ImageHeader });

export function listImages(db: Database, projectId: number): Image[] {
  const select = prepared<[number], Row>(db, `${SELECT} WHERE projectId = ? ORDER BY id`);
  return select.all(projectId).map(toImage);
}

export const hasImages = (db: Database, projectId: number): boolean =>
  prepared(db, 'SELECT 1 FROM live_images WHERE project_id = ?').get(projectId) !== undefined;

export function getImage(db: Database, id: number): Image {
  return toImage(found(prepared<[number], Row>(db, `${SELECT} WHERE id = ?`).get(id), 'image', id));
}

export function imagesOfFile(db: Database, projectId: number, sha256: string): Image[] {
  const select = prepared<[number, string], Row>(
    db,
    `${SELECT} WHERE projectId = ? AND sha256 = ?`,
  );
  return select.all(projectId, sha256).map(toImage);
}

/** One file may give several signals: one for each column, and for each way to read its numbers. */
function findImage(db: Database, { projectId, sha256, header }: NewImage): Image | undefined {
  const readingOf = ({ signal, width }: ImageHeader): string =>
    signal ? JSON.stringify([signal.column, signal.decimal, width]) : '';
  return imagesOfFile(db, projectId, sha256).find(
    (image) => readingOf(image.header) === readingOf(header),
  );
}

function insertHidden(db: Database, { projectId, name, sha256, header }: NewImage): number {
  const insert = prepared(
    db,
    'INSERT INTO images (project_id, name, sha256, header, created_at) VALUES (?, ?, ?, ?, ?)',
  );
  return Number(insert.run(projectId, name, sha256, JSON.stringify(header), now()).lastInsertRowid);
}

/** The window is served between any two chunks, and the user may delete the project then. */
async function writeInSteps(
  db: Database,
  id: number,
  { projectId, frames }: NewImage,
  progress: Progress,
): Promise<void> {
  const [writes, total] = [frameWrites(db, id, frames), sampleBytes(frames)];
  let written = 0;
  for (let step; !(step = withoutSync(db, () => writes.next())).done;) {
    written += step.value;
    await breathe();
    progress(written / total);
    checkProject(db, projectId);
  }
}

function writeAtOnce(db: Database, image: NewImage): number {
  const id = insertHidden(db, image);
  Array.from(frameWrites(db, id, image.frames));
  return id;
}

function show(db: Database, { projectId }: NewImage, id: number): Image {
  prepared(db, 'UPDATE images SET complete = 1 WHERE id = ?').run(id);
  touchProject(db, projectId);
  return getImage(db, id);
}

function reveal(db: Database, image: NewImage, written: () => number): AddedImage {
  checkProject(db, image.projectId);
  const twin = findImage(db, image);
  return { image: twin ?? show(db, image, written()), known: twin !== undefined };
}

/** Whether its pixels can be written in one step, without holding up the window. */
export const isSmall = ({ frames }: Pick<NewImage, 'frames'>): boolean =>
  sampleBytes(frames) <= CHUNK_BYTES;

/** `addImage` for a small one, within the caller's transaction. */
export const addImageAtOnce = (db: Database, image: NewImage): AddedImage =>
  reveal(db, image, () => writeAtOnce(db, image));

/**
 * Keeps the image unless the project has it already. It stays hidden until its last pixel is
 * written, so no crash leaves half of one on show. `progress` may throw to abandon it. What
 * `alongside` writes is kept together with the image, or not at all.
 */
export async function addImage(
  db: Database,
  image: NewImage,
  progress: Progress,
  alongside?: (image: Image) => void,
): Promise<AddedImage> {
  function finish(written: () => number): AddedImage {
    const commit = (): AddedImage =>
      atomically(db, () => {
        const added = reveal(db, image, written);
        alongside?.(added.image);
        return added;
      });
    // A batch waits for the disk once, at its end.
    return alongside ? withoutSync(db, commit) : commit();
  }

  if (isSmall(image) || findImage(db, image)) {
    progress(1);
    return finish(() => writeAtOnce(db, image));
  }
  checkProject(db, image.projectId);
  const id = withoutSync(db, () => insertHidden(db, image));
  try {
    await writeInSteps(db, id, image, progress);
    return finish(() => id);
  } finally {
    prepared(db, 'DELETE FROM images WHERE id = ? AND NOT complete').run(id);
  }
}
