import type { CurvedMeasurement } from '#shared/estimation/curved/schema.ts';
import { call } from '../host/connection.ts';
import { useLibrary } from '../stores/library.ts';
import { useNotices } from '../stores/notices.ts';

/** Into the open project, or a new one. */
export async function keepEstimate(measurement: CurvedMeasurement): Promise<void> {
  const library = useLibrary();
  const { id: projectId } = library.project ?? (await library.createProject());
  const { id, projectName } = await call('curved.keep', { projectId, measurement });
  await library.listProjects();
  useNotices().show({ text: `Saved as run ${id} in “${projectName}”` });
}
