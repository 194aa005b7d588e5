import { isDeepStrictEqual } from 'node:util';
import type { CallOutput } from '#shared/contract/calls.ts';
import type { CurvedRun, EstimateRun, Run } from '#shared/contract/records.ts';
import { HurstError } from '#shared/errors.ts';
import { atomically } from '../store/database.ts';
import { getImage } from '../store/images.ts';
import { addRun, getRun } from '../store/runs.ts';
import type { Context } from './context.ts';
import { estimateCurvedAsJob } from './curved-estimates.ts';
import { estimateAsJob } from './measuring.ts';
import { simulateAsJob } from './simulating.ts';

async function repeat(context: Context, run: Run): Promise<Run['result']> {
  if (run.kind === 'simulation') return (await simulateAsJob(context, run.request)).result;
  if (run.kind === 'curved-estimate')
    return (await estimateCurvedAsJob(context, run.request)).estimate;
  if (run.imageId === null) {
    throw new HurstError(
      'not-found',
      `${run.imageName} has been deleted, so this run cannot be repeated. ` +
        'Restore the image from the recently deleted items first.',
    );
  }
  return estimateAsJob(context, getImage(context.db, run.imageId), run.request);
}

const numbersOf = ({ result }: EstimateRun | CurvedRun): unknown =>
  [result, ...result.directions, ...(('axes' in result && result.axes) || [])].map(
    ({ hurst, interval }) => [hurst, interval],
  );

/** A newer version may word a warning differently, which does not make the numbers differ. */
const outcomeOf = (run: Run): unknown =>
  run.kind === 'simulation' ? run.result.sha256 : numbersOf(run);

export async function rerun(context: Context, id: number): Promise<CallOutput<'runs.rerun'>> {
  const { db } = context;
  const original = getRun(db, id);
  const result = await repeat(context, original);
  // It is read again, as its region or image may have been renamed or deleted meanwhile.
  const run = atomically(db, () => addRun(db, { ...getRun(db, id), result } as Run));
  return { run, identical: isDeepStrictEqual(outcomeOf(run), outcomeOf(original)) };
}
