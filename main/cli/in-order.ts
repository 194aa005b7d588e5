import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';

/** So many results a core may wait behind a slow item before the cores rest. */
const AHEAD_PER_CORE = 8;

/**
 * Works on the items side by side and yields in their order, holding only a few results at a time.
 * A core is given `perCore` items at once. `turn` comes when all the items before this one are done.
 * `work` must not reject.
 */
export async function* inOrder<T, R>(
  items: T[],
  work: (item: T, turn: Promise<unknown>) => Promise<R>,
  cores = availableParallelism(),
  perCore = 1,
): AsyncGenerator<[item: T, result: R]> {
  const limit = pLimit(cores * perCore);
  const started: Promise<R>[] = [];
  let earlier: Promise<unknown> = Promise.resolve();
  for (const [index, item] of items.entries()) {
    for (const next of items.slice(index + started.length, index + AHEAD_PER_CORE * cores)) {
      const turn = earlier;
      const result = limit(() => work(next, turn));
      earlier = turn.then(() => result);
      started.push(result);
    }
    const [first] = started.splice(0, 1);
    yield [item, await first];
  }
}
