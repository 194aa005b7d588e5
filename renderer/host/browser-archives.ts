// Archives may be larger than a page's memory, so the browser itself carries their bytes.
import { ARCHIVE_ENDING, isArchiveName } from '#shared/contract/archives.ts';
import { HTTP_ROUTES } from '#shared/contract/bridge.ts';
import type { CallOutput } from '#shared/contract/calls.ts';
import type { TicketedFile } from '#shared/contract/records.ts';
import { unseal } from '#shared/errors.ts';
import type { OfferedFile } from './host.ts';
import { post } from './http-transport.ts';

function offerArchive(file: File): OfferedFile {
  const route = HTTP_ROUTES.upload + encodeURIComponent(file.name);
  return {
    name: file.name,
    source: async () => unseal(await post<TicketedFile>(route, { body: file })),
  };
}

export function pickArchive(): Promise<OfferedFile[]> {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = ARCHIVE_ENDING;
  return new Promise((resolve) => {
    input.oncancel = input.onchange = () => resolve([...(input.files ?? [])].map(offerArchive));
    input.click();
  });
}

/** What was dropped, with each archive among it offered as an upload. */
export async function withArchivesStreamed(
  dropped: File[],
  offered: Promise<OfferedFile[]>,
): Promise<OfferedFile[]> {
  const archives = dropped.filter(({ name }) => isArchiveName(name));
  return (await offered).map((offer) => {
    const index = archives.findIndex(({ name }) => name === offer.name);
    return index < 0 ? offer : offerArchive(archives.splice(index, 1)[0]);
  });
}

export function downloadArchive(name: string, exported: CallOutput<'archives.export'>): number {
  const link = document.createElement('a');
  link.href = `${HTTP_ROUTES.download}${exported.download}`;
  link.download = name;
  link.click();
  return exported.size;
}
