import type { CohortRow } from '#shared/contract/cohorts.ts';
import { HurstError } from '#shared/errors.ts';
import { call } from '../host/connection.ts';
import type { OfferedFile } from '../host/host.ts';
import { useLibrary } from '../stores/library.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useCohortImport, type Fail } from './cohort-import.ts';

/**
 * For an import outside the Cohort screen, as only that of a cohort can see that files are slices
 * of one series. False if none of them was an image: they may then be signals.
 */
export async function addSlices(
  projectId: number,
  files: OfferedFile[],
  fail: Fail,
): Promise<boolean> {
  const library = useLibrary();
  const importing = useCohortImport();
  await library.listAll();
  const before = new Set(library.images.map(({ id }) => id));
  const rowsNow = async (): Promise<CohortRow[]> => (await call('cohort.get', { projectId })).rows;
  const earlier = new Set((await rowsNow()).map(({ file }) => file));
  const { added, known, failed, notes } = await importing.add(projectId, files, fail);
  importing.notes = null;
  if (added + known + failed === 0) return false;

  const shown = library.images.find(({ id }) => !before.has(id)) ?? library.image;
  if (shown?.projectId === projectId && added + known > 0)
    [library.imageId, useNavigation().screen] = [shown.id, 'analyse'];

  const refuse = (name: string, message: string): void =>
    fail(name, new HurstError('unreadable-file', message));
  for (const note of notes.filter((one) => one.includes('left out'))) refuse('', note);
  const rows = failed > 0 ? await rowsNow() : [];
  // A series that fails has a row under a name that none of its files has.
  const names = new Set(files.map(({ name }) => name));
  for (const { file, imageId, failure } of rows)
    if (failure && imageId === null && (names.has(file) || !earlier.has(file)))
      refuse(file, failure.message);
  return true;
}
