import * as z from 'zod';
import { call } from './call.ts';
import { fileSourceSchema, idSchema as id, projectSchema } from './records.ts';

export const ARCHIVE_ENDING = '.hurst';

export const isArchiveName = (name: string): boolean => name.toLowerCase().endsWith(ARCHIVE_ENDING);

/** A file name that every system accepts. Sixty characters are at most 240 bytes. */
export function archiveName(project: string): string {
  const plain = project.replace(/[\p{Cc}\p{Cs}<>:"/\\|?*]+/gu, ' ').replace(/^[\s.]+/, '');
  const stem = [...plain].slice(0, 60).join('').trim() || 'Project';
  const isDevice = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem);
  return `${isDevice ? '_' : ''}${stem}${ARCHIVE_ENDING}`;
}

/** An archive may be gigabytes long, so calls carry tickets for it and the hosts move its bytes. */
export const archiveCalls = {
  /** Adds the whole project or nothing, as a job. A name that is taken gives way to a free one. */
  'archives.import': call({ file: fileSourceSchema }, projectSchema),
  /**
   * Writes the project as it is now, as a job. `destination` is the desktop's ticket for a path
   * that the user chose. Without one, `download` is a ticket for the browser to fetch it with.
   */
  'archives.export': call(
    { projectId: id, destination: z.string().optional() },
    z.object({ size: z.int(), download: z.string().nullable() }),
  ),
};
