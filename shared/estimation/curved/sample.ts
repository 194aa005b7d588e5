import { HurstError } from '../../errors.ts';
import {
  checkedSize,
  pointSetOf,
  spaceParameters,
  type SpaceRequest,
} from '../../spaces/curved.ts';
import { resolveSettings } from '../../parameters.ts';
import type { CurvedSpace, PointSet } from '../../spaces/point-set.ts';
import type { CurvedEstimate, Observations } from './schema.ts';

/** A value for each point of the set, and NaN where there is none. */
export interface Sample {
  set: PointSet;
  values: Float64Array;
}

export function setOf({ space, size, source, settings }: SpaceRequest): PointSet {
  return pointSetOf({
    space,
    source,
    size: checkedSize({ space, size, source }),
    settings: resolveSettings(spaceParameters(space, source?.kind), settings),
  });
}

export function sampleOf(observations: Observations): Sample {
  const set = setOf(observations);
  const values = Float64Array.from(observations.values, (value) => value ?? NaN);
  if (values.length === set.points) return { set, values };
  const counts = `There are ${values.length} values for ${set.points} points.`;
  throw new HurstError('invalid-parameter', counts);
}

export const isRound = (space: CurvedSpace): boolean => space === 'circle' || space === 'sphere';

export const unitOn = (space: CurvedSpace): CurvedEstimate['scales']['unit'] =>
  isRound(space) || space === 'projective' ? 'rad' : 'units';

/** As "a, b, c and 4 more". */
export function someOf(names: string[], shown = 5): string {
  const rest = names.length - shown;
  return rest > 1 ? `${names.slice(0, shown).join(', ')} and ${rest} more` : names.join(', ');
}
