import type { Contents, Thumbnail } from '../../report/contents.ts';
import type { ThumbnailRequest } from '../../report/thumbnail.ts';

/** Loaded at first use, as most workers write no report. */
export const reportTasks = {
  thumbnail: async (request: ThumbnailRequest): Promise<Thumbnail> =>
    (await import('../../report/thumbnail.ts')).thumbnail(request),
  writeReport: async (contents: Contents): Promise<Uint8Array> =>
    new TextEncoder().encode(await (await import('../../report/page.ts')).reportPage(contents)),
};
