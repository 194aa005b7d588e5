import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { seal } from '#shared/errors.ts';
import type { Context } from '../services/context.ts';
import type { Entry } from './entry.ts';

/** Gives each entry that is to be measured whole a box of its image's size, as a project needs. */
export async function fillWholeBoxes({ pool }: Context, entries: Entry[]): Promise<void> {
  const blank = entries.filter(({ whole }) => whole);
  await pLimit(availableParallelism()).map(blank, async (entry) => {
    // An image that cannot be read gives its reason when it is imported.
    const box = await seal(() => pool.run('wholeBox', { files: entry.files }));
    if (box.ok) entry.box = box.value;
  });
}
