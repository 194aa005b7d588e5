import type { Measurement, Run } from '#shared/contract/records.ts';
import { completeAny } from '#shared/models/catalogue.ts';
import { counted } from '#shared/text/numbers.ts';
import { useValues } from '../curved/values-store.ts';
import { call } from '../host/connection.ts';
import { useSimulation } from '../simulate/simulation-store.ts';
import { useLibrary } from '../stores/library.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useNotices } from '../stores/notices.ts';
import { useTrash } from '../stores/trash.ts';
import { useRunList } from './run-list-store.ts';

export async function rerun(id: number): Promise<void> {
  const { run, identical } = await call('runs.rerun', { id });
  useRunList().chosenId = run.id;
  await useLibrary().listProjects();
  useNotices().show(
    identical
      ? { text: `The rerun is identical to run ${id}. It is kept as run ${run.id}.` }
      : {
          text: `The rerun differs from run ${id}. It is kept as run ${run.id}, so that you can compare them.`,
          failed: true,
        },
  );
}

export async function deleteRuns(ids: number[]): Promise<void> {
  const label = ids.length === 1 ? `run ${ids[0]}` : counted(ids.length, 'run');
  await useTrash().put(
    ids.map((id) => ({ kind: 'run', id })),
    label,
  );
  useRunList().tick(ids, false);
}

const measurementText = ({ shape, frame, method, settings }: Measurement): string =>
  JSON.stringify([shape, frame, method, settings]);

/** Analyse shows a region as it stands, so the user is told if that is not what the run measured. */
export async function openInAnalyse(run: Run): Promise<void> {
  const { projectId, imageId, regionId, regionName } = run;
  await useNavigation().go({ projectId, imageId, regionId });
  if (run.kind !== 'estimate' || imageId === null || regionName === null) return;
  const region = (await call('regions.list', { imageId })).find(({ id }) => id === regionId);
  if (region && measurementText(region) === measurementText(run.request)) return;
  const change = region ? 'changed' : 'been deleted';
  useNotices().show({ text: `The region “${regionName}” has ${change} since run ${run.id}.` });
}

/** A user's own values open on their screen, and a simulated field on Simulate. */
export async function openValues(run: Run): Promise<void> {
  if (run.kind !== 'curved-estimate') return;
  const { data } = run.request;
  if ('values' in data) useValues().open(data);
  else await useSimulation().open(completeAny(data));
  const screen = 'values' in data ? 'spaces' : 'simulate';
  await useNavigation().go({ screen, projectId: run.projectId });
}

export async function openInSimulate(run: Run): Promise<void> {
  if (run.kind !== 'simulation') return;
  const { count } = run.request;
  await useSimulation().open(completeAny({ ...run.request, count: null }));
  await useNavigation().go({ screen: 'simulate', projectId: run.projectId });
  if (count === null || count === 1) return;
  useNotices().show({ text: `This is the first of the ${count} fields of run ${run.id}.` });
}
