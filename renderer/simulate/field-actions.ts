import { until } from '@vueuse/core';
import pLimit from 'p-limit';
import type { CallOutput } from '#shared/contract/calls.ts';
import type { FieldFormat } from '#shared/contract/fields.ts';
import type { Simulation } from '#shared/contract/records.ts';
import { call, host } from '../host/connection.ts';
import { useLibrary } from '../stores/library.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useNotices } from '../stores/notices.ts';
import { useRegions } from '../stores/regions.ts';

/** So that two quick clicks do not make two projects. */
const inTurn = pLimit(1);

async function keep(
  simulation: Simulation,
  asImage: boolean,
): Promise<CallOutput<'simulate.keep'>> {
  const library = useLibrary();
  const { id: projectId } = await inTurn(() => library.project ?? library.createProject());
  const run = await call('simulate.keep', { projectId, simulation, asImage });
  await library.listProjects();
  return run;
}

export async function saveRun(simulation: Simulation): Promise<void> {
  const { id, projectName } = await keep(simulation, false);
  useNotices().show({ text: `Saved as run ${id} in “${projectName}”` });
}

/** Opens the field in Analyse, and measures the whole of it unless it has regions already. */
export async function sendToAnalyse(simulation: Simulation): Promise<void> {
  const { projectId, imageId } = await keep(simulation, true);
  await useNavigation().go({ projectId, imageId });
  const regions = useRegions();
  await until(() => regions.loaded).toBe(true);
  if (useLibrary().imageId === imageId && regions.regions.length === 0) await regions.createWhole();
}

/** Returns what the format changed. */
export async function exportField(simulation: Simulation, format: FieldFormat): Promise<string[]> {
  const { name, bytes, notes } = await call('simulate.export', { simulation, format });
  if (!(await host.save(name, bytes))) return [];
  const run = useLibrary().project && (await keep(simulation, false));
  useNotices().show({ text: `Exported ${name}${run ? `, and saved as run ${run.id}` : ''}` });
  return notes.map((note) => `${name}: ${note}`);
}
