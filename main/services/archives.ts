import type { FileHandle } from 'node:fs/promises';
import type { archiveCalls } from '#shared/contract/archives.ts';
import type { Project, TicketedFile } from '#shared/contract/records.ts';
import { aboutFile, HurstError } from '#shared/errors.ts';
import { importArchive } from '../archive/import-archive.ts';
import { Pace } from '../archive/pace.ts';
import { rescuedSnapshot, Snapshot } from '../archive/snapshot.ts';
import { sourceOf, sourceOfHandle, type Source } from '../archive/source.ts';
import { writeArchive } from '../archive/write-archive.ts';
import { isSameFile } from '../cli/same-file.ts';
import { streamWhole } from '../files/write-file.ts';
import { withSnapshot } from '../store/database.ts';
import { getProject } from '../store/projects.ts';
import type { Context } from './context.ts';
import type { Handlers } from './handler.ts';
import type { Inbox } from './inbox.ts';

export function importProject(
  context: Context,
  name: string,
  open: () => Promise<Source>,
): Promise<Project> {
  return context.jobs.run(`Importing ${name}`, (watch) =>
    aboutFile(name, async () => {
      const source = await open();
      try {
        return await context.perform(() =>
          importArchive(source, () => context.db, new Pace(watch)),
        );
      } finally {
        await source.close();
      }
    }),
  );
}

/** Given this, an export leaves out the images that are damaged, and tells it their names. */
type Rescue = (lost: string) => void;

/** Returns the archive's size. The user may go on working, and it holds none of that work. */
function exportInto(
  context: Context,
  { id, name }: Project,
  file: FileHandle,
  rescue?: Rescue,
): Promise<number> {
  return context.jobs.run(`Exporting ${name}`, (watch) =>
    withSnapshot(context.databasePath, (db) => {
      const snapshot = rescue ? rescuedSnapshot(db, id, rescue) : new Snapshot(db, id);
      return writeArchive(snapshot, file, new Pace(watch));
    }),
  );
}

export function exportProject(
  context: Context,
  project: Project,
  path: string,
  rescue?: Rescue,
): Promise<number> {
  if (['', '-wal', '-shm'].some((ending) => isSameFile(path, context.databasePath + ending))) {
    throw new HurstError('unwritable-file', `${path} is the database. Choose another name.`);
  }
  return streamWhole(path, (file) => exportInto(context, project, file, rescue));
}

export function receiveArchive(
  { jobs, transfers }: Context,
  name: string,
  size: number,
  body: AsyncIterable<Uint8Array>,
): Promise<TicketedFile> {
  return jobs.run(`Receiving ${name}`, async (watch) => {
    const pace = new Pace(watch);
    pace.expect(size);
    const ticket = await transfers.spool(async (file) => {
      for await (const piece of body) {
        await file.writeFile(piece);
        await pace.step(piece.length);
      }
    });
    return { name, ticket };
  });
}

export function archiveHandlers(
  context: Context,
  inbox: Inbox,
): Handlers<keyof typeof archiveCalls> {
  const { db, transfers } = context;
  return {
    'archives.import': ({ file }) =>
      importProject(context, file.name, () => {
        const upload = 'ticket' in file && transfers.takeSpool(file.ticket);
        return upload ? sourceOfHandle(upload) : sourceOf(inbox.redeem(file));
      }),
    'archives.export': async ({ projectId, destination }) => {
      const project = getProject(db, projectId);
      if (destination === undefined) {
        let size = 0;
        const download = await transfers.spool(async (file) => {
          size = await exportInto(context, project, file);
        });
        return { size, download };
      }
      const path = transfers.takeDestination(destination);
      if (!path) throw new HurstError('invalid-call', 'Choose again where to save the archive.');
      return { size: await exportProject(context, project, path), download: null };
    },
  };
}
