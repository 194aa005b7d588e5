import { expect, test, vi } from 'vitest';
import { cancelJobs } from '../../../renderer/cohort/cancel-jobs.ts';
import { call } from '../../../renderer/host/connection.ts';

vi.mock('../../../renderer/host/connection.ts', () => ({ call: vi.fn() }));

const JOBS = [
  { id: 1, label: 'Measuring Heels', kind: 'cohort-measure', projectId: 7 },
  { id: 2, label: 'Measuring Heels', kind: 'cohort-measure', projectId: 8 },
  { id: 3, label: 'Measuring heel.dcm' },
  { id: 4, label: 'Importing into the night.hurst' },
  { id: 5, label: 'Importing into Heels', kind: 'cohort-import', projectId: 7 },
  { id: 6, label: 'Receiving files', kind: 'cohort-upload' },
  { id: 7, label: 'Receiving files' },
];

test.each([
  [['cohort-import', 'cohort-measure'], 7, [1, 5]],
  [['cohort-import'], 8, []],
  [['cohort-upload'], undefined, [6]],
])('stopping %j of project %s spares jobs that only read alike', async (kinds, projectId, ids) => {
  const cancelled = [];
  call.mockImplementation(async (name, { id }) =>
    name === 'jobs.list' ? JOBS : cancelled.push(id),
  );
  await cancelJobs(kinds, projectId);
  expect(cancelled).toEqual(ids);
});
