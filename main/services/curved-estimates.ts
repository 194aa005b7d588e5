import type { curvedEstimateCalls, ValuesRead } from '#shared/contract/curved-estimates.ts';
import type { Run } from '#shared/contract/records.ts';
import type { Outcome } from '#shared/estimation/curved/estimate-curved.ts';
import type { CurvedMeasurement } from '#shared/estimation/curved/schema.ts';
import { completeAny } from '#shared/models/catalogue.ts';
import { fieldName } from '#shared/models/naming.ts';
import { addRun } from '../store/runs.ts';
import type { ValuesRequest } from '../values/read-values.ts';
import type { Context } from './context.ts';
import type { Handlers } from './handler.ts';
import type { Inbox } from './inbox.ts';

type Measured = Outcome & { sha256: string };

export const readValuesAsJob = (context: Context, request: ValuesRequest): Promise<ValuesRead> =>
  context.jobs.run(`Reading ${request.file.name}`, (watch) =>
    context.pool.run('readValues', request, watch),
  );

export function estimateCurvedAsJob(
  context: Context,
  measurement: CurvedMeasurement,
): Promise<Measured> {
  const { data } = measurement;
  return context.jobs.run(`Measuring ${'values' in data ? data.name : 'the field'}`, (watch) =>
    context.pool.run('estimateCurved', measurement, watch),
  );
}

/** The run holds the values, or the simulation that draws them, and so needs no image. */
export function keepCurved(
  { db }: Context,
  projectId: number,
  given: CurvedMeasurement['data'],
  { estimate, settings, sha256 }: Measured,
): Run {
  const data = 'values' in given ? given : completeAny({ ...given, count: null });
  return addRun(db, {
    kind: 'curved-estimate',
    projectId,
    imageId: null,
    regionId: null,
    imageName: 'values' in data ? data.name : fieldName(data),
    regionName: 'values' in data ? data.column : null,
    inputSha256: sha256,
    request: { data, method: estimate.method, settings },
    result: estimate,
  });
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
    'curved.keep': async ({ projectId, measurement }) => {
      const measured = await estimateCurvedAsJob(context, measurement);
      return keepCurved(context, projectId, measurement.data, measured);
    },
    'curved.layOut': ({ observations }) => context.pool.run('layOutValues', observations),
  };
}
