import { HurstError } from '#shared/errors.ts';
import type { InputFile } from '../files/input-file.ts';
import { folded, listLabels } from '../tables/columns.ts';
import { headerNaming } from '../tables/read-text-table.ts';
import { ofKind, startOf, type Kinds } from './file-kinds.ts';
import { baseOf, foldersOf } from './names.ts';

const HEADER_BYTES = 2 ** 15;

const isCalledManifest = ({ name }: InputFile): boolean => /^manifest\.\w+$/i.test(baseOf(name));

/** An exported table of runs has a column `image` too, and is often saved beside the images. */
async function readsAsManifest(file: InputFile): Promise<boolean> {
  const start = await startOf(file, HEADER_BYTES).catch(() => null);
  const names = start && headerNaming(start, 'image');
  return Boolean(names) && !names?.map(folded).includes('hurst low');
}

/** The table with a column `image` that lies highest in the folder, if there is one. */
export async function findManifest(kinds: Kinds): Promise<InputFile | undefined> {
  const tables = ofKind(kinds, 'table');
  // Given alone it can be nothing else, and its reader will say what is wrong with it.
  if (kinds.size === 1) return ofKind(kinds, 'table', 'workbook')[0];
  const found: InputFile[] = [];
  for (const file of tables) {
    const isMeant = isCalledManifest(file) && !/\.txt$/i.test(file.name);
    if (isMeant || (await readsAsManifest(file))) found.push(file);
  }
  const depth = ({ name }: InputFile): number => foldersOf(name).length;
  const least = found.reduce((low, file) => Math.min(low, depth(file)), Infinity);
  const highest = found.filter((file) => depth(file) === least);
  const chosen = highest.some(isCalledManifest) ? highest.filter(isCalledManifest) : highest;
  if (chosen.length < 2) return chosen[0];
  throw new HurstError(
    'invalid-parameter',
    `Several tables could be the manifest: ${listLabels(chosen.map(({ name }) => name))}. ` +
      'Choose one by itself, or put it at the top of the folder as manifest.csv.',
  );
}
