import type { Image } from '#shared/contract/records.ts';
import type { Progress } from '#shared/progress.ts';
import type { Frame } from '#shared/raster/frame.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import { atomically, found, now, withoutSync, type Database } from './database.ts';
import { writeFrame } from './frames.ts';
import { checkProject, touchProject } from './projects.ts';
import { prepared } from './statements.ts';

export interface NewImage extends Pick<Image, 'projectId' | 'name' | 'sha256' | 'header'> {
  frames: Frame[];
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
): Promise<{ image: Image; known: boolean }> {
  const { projectId, name, sha256, header, frames } = image;
  checkProject(db, projectId);
  const known = findImage(db, image);
  if (known) {
    if (alongside) atomically(db, () => alongside(known));
    return { image: known, known: true };
  }
  const insert = prepared(
    db,
    'INSERT INTO images (project_id, name, sha256, header, created_at) VALUES (?, ?, ?, ?, ?)',
  );
  const { lastInsertRowid } = withoutSync(db, () =>
    insert.run(projectId, name, sha256, JSON.stringify(header), now()),
  );
  const id = Number(lastInsertRowid);
  const reveal = db.transaction(() => {
    const twin = findImage(db, image);
    if (!twin) {
      prepared(db, 'UPDATE images SET complete = 1 WHERE id = ?').run(id);
      touchProject(db, projectId);
    }
    const kept = twin ?? getImage(db, id);
    alongside?.(kept);
    return { image: kept, known: twin !== undefined };
  });
  try {
    for (const [index, frame] of frames.entries()) {
      await writeFrame(db, id, index, frame, (part) => {
        progress((index + part) / frames.length);
        // The user may delete the project between any two chunks.
        checkProject(db, projectId);
      });
    }
    // A batch waits for the disk once, at its end.
    return alongside ? withoutSync(db, () => reveal.immediate()) : reveal.immediate();
  } finally {
    prepared(db, 'DELETE FROM images WHERE id = ? AND NOT complete').run(id);
  }
}
