import type { curvedEstimateCalls, ValuesRead } from '#shared/contract/curved-estimates.ts';
import type { Outcome } from '#shared/estimation/curved/estimate-curved.ts';
import type { CurvedMeasurement } from '#shared/estimation/curved/schema.ts';
import type { ValuesRequest } from '../values/read-values.ts';
import type { Context } from './context.ts';
import type { Handlers } from './handler.ts';
import type { Inbox } from './inbox.ts';

export const readValuesAsJob = (context: Context, request: ValuesRequest): Promise<ValuesRead> =>
  context.jobs.run(`Reading ${request.file.name}`, (watch) =>
    context.pool.run('readValues', request, watch),
  );

export function estimateCurvedAsJob(
  context: Context,
  measurement: CurvedMeasurement,
): Promise<Outcome & { sha256: string }> {
  const { data } = measurement;
  return context.jobs.run(`Measuring ${'values' in data ? data.name : 'the field'}`, (watch) =>
    context.pool.run('estimateCurved', measurement, watch),
  );
}

export function curvedEstimateHandlers(
  context: Context,
  inbox: Inbox,
): Handlers<keyof typeof curvedEstimateCalls> {
  return {
    'curved.read': ({ file, from, ...choice }) =>
      readValuesAsJob(context, {
        ...choice,
        file: inbox.redeem(file),
        from: from && inbox.redeem(from),
      }),
    'curved.estimate': ({ measurement }) => estimateCurvedAsJob(context, measurement),
    'curved.layOut': ({ observations }) => context.pool.run('layOutValues', observations),
  };
}
