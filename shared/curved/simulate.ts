import type { Simulation } from '../contract/simulation.ts';
import { checkFits, MOST_MEMORY } from '../models/capacity.ts';
import { drawFields, preparedOnce, type Drawn } from '../models/drawing.ts';
import { countPoints, pointSetOf, shapeOn } from '../spaces/curved.ts';
import type { PointSet } from '../spaces/point-set.ts';
import { Work } from '../synthesis/work.ts';
import type { CurvedLaw } from './model.ts';
import { curvedModels } from './registry.ts';
import { completeCurved, outlineOf, type CurvedSimulation } from './request.ts';

export interface CurvedField extends Drawn {
  simulation: CurvedSimulation;
  law: CurvedLaw;
  set: PointSet;
}

/** What a point's coordinates, or its edge and label, take. */
const POINT_BYTES = { grid: 48, other: 400 };

function checkCurvedCapacity(simulation: CurvedSimulation, memory: number): number {
  const method = curvedModels[simulation.model].methods[simulation.method];
  return checkFits(simulation, method, memory, {
    points: (size) => countPoints({ ...simulation, size }),
    buffers(size) {
      const outline = outlineOf({ ...simulation, size });
      const own = outline.points * POINT_BYTES[outline.grid ? 'grid' : 'other'];
      return [own, ...method.buffers(outline, simulation.settings)];
    },
  });
}

/** The values depend on the request alone, and not on who does the work. */
export function simulateCurved(
  request: Simulation,
  work = new Work(),
  memory = MOST_MEMORY,
): CurvedField {
  const simulation = completeCurved(request);
  const { settings } = simulation;
  const model = curvedModels[simulation.model];
  const bytes = checkCurvedCapacity(simulation, memory);
  const { sampler, ...known } = preparedOnce(simulation, bytes, work, (setUp) => {
    const set = pointSetOf(simulation);
    model.checkExistence?.(set, settings, setUp);
    const law = model.law(set, settings);
    const lawOn = (points: PointSet): CurvedLaw =>
      points === set ? law : model.law(points, settings);
    return {
      set,
      law,
      sampler: model.methods[simulation.method].sampler(set, settings, setUp, lawOn),
    };
  });
  return { simulation, ...known, ...drawFields(sampler, simulation, shapeOn(simulation), work) };
}
