import type { Simulation, SimulationResult } from '#shared/contract/records.ts';
import { simulate as draw } from '#shared/models/simulate.ts';
import type { Progress } from '#shared/progress.ts';
import type { Field } from '#shared/raster/field.ts';
import { bytesOf } from '#shared/raster/frame.ts';
import { sha256 } from '../../files/sha256.ts';
import { encodeField } from '../../imaging/write-field.ts';

export interface Simulated {
  result: SimulationResult;
  field: Field;
}

export function simulate(simulation: Simulation, progress: Progress): Simulated {
  const { values, ...result } = draw(simulation, progress);
  return {
    result: { ...result, sha256: sha256(bytesOf(values)) },
    field: { shape: result.shape, values },
  };
}

/** `out` only picks the format: the caller writes the bytes. */
export async function simulateFile(
  input: { simulation: Simulation; out: string },
  progress: Progress,
): Promise<Simulated & { bytes: Uint8Array; notes: string[] }> {
  const simulated = simulate(input.simulation, progress);
  return { ...simulated, ...(await encodeField(input.out, simulated.field)) };
}
