import * as z from 'zod';
import { sourceSchema } from '../spaces/source.ts';
import { call } from './call.ts';
import { fileSourceSchema, simulationSchema } from './records.ts';

export const fractionalIndexSchema = z.object({
  points: z.int(),
  /** Both are null where they are infinite, as for an ultrametric. */
  fractionalIndex: z.number().nullable(),
  maxHurst: z.number().nullable(),
});
export type FractionalIndex = z.infer<typeof fractionalIndexSchema>;

export const spaceCalls = {
  /**
   * A user's tree, graph, matrix or points, checked. The notes say how the file was understood.
   * `readAs` and `decimal` settle what the file leaves open.
   */
  'spaces.read': call(
    {
      file: fileSourceSchema,
      space: z.string(),
      readAs: z.enum(['edges', 'matrix']).optional(),
      decimal: z.enum(['point', 'comma']).optional(),
    },
    z.object({ source: sourceSchema, notes: z.array(z.string()) }),
  ),
  /** Of the points that the simulation is on, whatever its model and that model's settings. */
  'spaces.index': call({ simulation: simulationSchema }, fractionalIndexSchema),
};
