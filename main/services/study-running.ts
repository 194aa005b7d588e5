import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { aboutFile, HurstError } from '#shared/errors.ts';
import type { Field } from '#shared/raster/field.ts';
import type { Plan, Trial } from '#shared/study/plan.ts';
import { withRepeats } from '#shared/study/study.ts';
import type { Batch, Tally } from '#shared/study/tally.ts';
import { VERSION } from '../installation.ts';
import { cancelled } from '../jobs/pool.ts';
import { getImage } from '../store/images.ts';
import { addTrials, extendStudy, getDesign, getStudy, loadTally } from '../store/studies.ts';
import type { Context } from './context.ts';
import { loadFrame } from './images.ts';

/** All studies together take one thread a core, which leaves the pool's spare one to other work. */
const cores = pLimit(availableParallelism());

export interface Sitting {
  name: string;
  tally: Tally;
  /** The stored study that takes the trials. */
  id?: number;
  image?: Field;
  threads?: number;
  signal?: AbortSignal;
}

/** The pixels of the stored image that a plan names, if it names one. */
export async function imageOf(context: Context, plan: Plan): Promise<Field | undefined> {
  if (plan.kind !== 'spots' || !plan.image) return undefined;
  const { id, name, frame: index } = plan.image;
  return aboutFile(name, async () => {
    if (id === null) throw new HurstError('not-found', 'The image is not in a project.');
    const frame = await loadFrame(context, getImage(context.db, id), index);
    return context.pool.run('studyImage', { plan, frame });
  });
}

/** Takes up a stored study, with more repeats if they are given. */
export async function reopenStudy(
  context: Context,
  id: number,
  repeats?: number,
): Promise<Sitting> {
  const { db } = context;
  const study = getStudy(db, id);
  if (study.appVersion !== VERSION) {
    throw new HurstError(
      'invalid-parameter',
      `Version ${study.appVersion} began this study, and version ${VERSION} may draw or measure ` +
        'differently. Run its settings as a new study.',
    );
  }
  if (repeats !== undefined && repeats < study.repeats) {
    throw new HurstError(
      'invalid-parameter',
      `The study has ${study.repeats} repeats already. Give at least that many.`,
    );
  }
  if (repeats !== undefined) extendStudy(db, id, withRepeats(getDesign(db, id), repeats));
  return { id, name: study.name, tally: await loadTally(db, id) };
}

/** Draws the trials that are missing, as a job. However it ends, the tally holds those finished. */
export function runStudy(context: Context, sitting: Sitting): Promise<void> {
  const { name, tally, id, threads = availableParallelism() } = sitting;
  const { design } = tally;
  return context.jobs.run(`Study: ${name}`, async (job) => {
    const trouble = new AbortController();
    const signals = [job.signal, trouble.signal, ...(sitting.signal ? [sitting.signal] : [])];

    async function measure(batch: Batch): Promise<Trial[]> {
      const needsImage = design.cells[batch.cell].once;
      const image = needsImage
        ? (sitting.image ?? (await imageOf(context, design.plan)))
        : undefined;
      // The pool's listeners would pile up on a signal that all batches shared.
      const watch = { signal: AbortSignal.any(signals) };
      const { trials, milliseconds } = await inTurn(watch.signal, () =>
        context.pool.run('studyBatch', { design, ...batch, image }, watch),
      );
      tally.pace(batch, milliseconds);
      return trials;
    }

    async function work(): Promise<void> {
      for (let batch; (batch = tally.take());) {
        const trials = await measure(batch);
        if (id !== undefined && !addTrials(context.db, id, batch, trials)) throw cancelled();
        for (const [i, repeat] of batch.repeats.entries()) tally.add(batch.cell, repeat, trials[i]);
        job.progress(tally.done / tally.total);
      }
    }

    job.progress(tally.done / tally.total);
    await Promise.all(
      Array.from({ length: Math.min(threads, cores.concurrency) }, () =>
        work().catch((error: unknown) => trouble.abort(error)),
      ),
    );
    trouble.signal.throwIfAborted();
  });
}

/** Waits for a core. A study that is stopped does not wait for another's long field. */
function inTurn<T>(signal: AbortSignal, task: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(cancelled());
    if (signal.aborted) return giveUp();
    signal.addEventListener('abort', giveUp);
    cores(() => {
      signal.removeEventListener('abort', giveUp);
      return task();
    }).then(resolve, reject);
  });
}
