import type { Project, Simulation } from '#shared/contract/records.ts';
import { DEFAULT_METHOD } from '#shared/estimation/registry.ts';
import type { Shape } from '#shared/regions/shape.ts';
import { createProject, freeProjectName, getProject, listProjects } from '../store/projects.ts';
import type { Context } from './context.ts';
import { measureRegion } from './measuring.ts';
import { addRegion } from './regions.ts';
import { keepSimulation, simulateAsJob } from './simulating.ts';

const SIDE = 512;
const SQUARE: Shape = { kind: 'rectangle', x: 128, y: 128, width: 256, height: 256 };
const OVAL: Shape = { kind: 'ellipse', x: 96, y: 128, width: 320, height: 256 };

/** 0.3 and 0.7 are Biermé's (2019, 3.3.2) values for fatty and dense breast tissue. */
const SAMPLES = [
  { name: 'Simulated rough field, H = 0.3', hurst: 0.3, shape: SQUARE },
  { name: 'Simulated Lévy field, H = 0.5', hurst: 0.5, shape: OVAL },
  { name: 'Simulated smooth field, H = 0.7', hurst: 0.7, shape: SQUARE },
];

const findSample = (context: Context): Project | undefined =>
  listProjects(context.db).find(({ sample }) => sample);

export async function openSampleProject(context: Context): Promise<Project> {
  const existing = findSample(context);
  if (existing) return existing;
  // Drawing comes first, so that cancelling it leaves no half-made project.
  const drawn = await Promise.all(
    SAMPLES.map(async (sample, index) => {
      const simulation: Simulation = {
        model: 'fbm',
        space: 'plane',
        size: [SIDE, SIDE],
        seed: index + 1,
        count: null,
        settings: { hurst: sample.hurst },
      };
      return { ...sample, simulated: await simulateAsJob(context, simulation) };
    }),
  );
  const madeMeanwhile = findSample(context);
  if (madeMeanwhile) return madeMeanwhile;
  const { id } = createProject(context.db, freeProjectName(context.db, 'Sample project'), true);
  for (const { name, shape, simulated } of drawn) {
    const { imageId } = await keepSimulation(context, id, name, simulated);
    const region = { imageId, name: 'Centre', shape, frame: 0, method: DEFAULT_METHOD };
    await measureRegion(context, await addRegion(context, { ...region, settings: {} }));
  }
  return getProject(context.db, id);
}
