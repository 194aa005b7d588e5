import type { Simulation } from '../contract/simulation.ts';
import { simulateCurved, type CurvedField } from '../curved/simulate.ts';
import type { Work } from '../synthesis/work.ts';
import { completeAny, onCurvedSpace } from './catalogue.ts';
import { simulate, type SimulatedField } from './simulate.ts';

/** A field on a space that is not flat has a `set`. */
export type AnyField = SimulatedField | CurvedField;

export function simulateAny(request: Simulation, work?: Work, memory?: number): AnyField {
  const simulation = completeAny(request);
  return (onCurvedSpace(simulation) ? simulateCurved : simulate)(simulation, work, memory);
}
