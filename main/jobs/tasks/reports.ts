import { requireUnpacked, workerFile } from '../../installation.ts';
import type { Contents, Thumbnail } from '../../report/contents.ts';
import type { ThumbnailRequest } from '../../report/thumbnail.ts';

type Page = typeof import('../../report/page.ts');

/** The page is a bundle of its own, as every worker would otherwise parse ECharts at its start. */
const loadPage = (): Page =>
  requireUnpacked(workerFile.endsWith('.ts') ? '../report/page.ts' : './report.cjs') as Page;

/** Loaded at first use, as most workers write no report. */
export const reportTasks = {
  thumbnail: async (request: ThumbnailRequest): Promise<Thumbnail> =>
    (await import('../../report/thumbnail.ts')).thumbnail(request),
  writeReport: async (contents: Contents): Promise<Uint8Array> =>
    new TextEncoder().encode(await loadPage().reportPage(contents)),
};
