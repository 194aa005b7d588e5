import type { FractionalIndex } from '#shared/contract/spaces.ts';
import type { AnySimulation } from '#shared/models/catalogue.ts';
import type { Progress } from '#shared/progress.ts';
import { pointSetOf, type SpaceRequest } from '#shared/spaces/curved.ts';
import type { InputFile } from '../../files/input-file.ts';
import type { EncodedField } from '../../imaging/writers/encoded-field.ts';
import { indexOf, pointsToIndex, tipsOf } from '../../spaces/index-of.ts';
import type { SpaceChoice, SpaceFile } from '../../spaces/read-space.ts';

async function readSpace(
  input: SpaceChoice & { file: InputFile },
): Promise<Pick<SpaceFile, 'source' | 'notes'>> {
  const { readSpace: read, checkSpace } = await import('../../spaces/read-space.ts');
  const { source, space, notes } = await read(input.file, input);
  checkSpace({ source, space });
  return { source, notes };
}

const indexSpace = (request: SpaceRequest, progress: Progress): FractionalIndex =>
  indexOf(pointSetOf(request), progress);

async function indexFile(
  { file, tips, ...choice }: SpaceChoice & { file: InputFile; tips?: boolean },
  progress: Progress,
): Promise<FractionalIndex & Pick<SpaceFile, 'space' | 'notes'>> {
  const readers = await import('../../spaces/read-space.ts');
  const read = await readers.readSpace(file, choice);
  const metric = tips
    ? tipsOf(read)
    : pointSetOf(pointsToIndex({ ...read, size: [], settings: {} }));
  return { ...indexOf(metric, progress), space: read.space, notes: read.notes };
}

async function encodePoints(input: {
  simulation: AnySimulation;
  out: string;
}): Promise<EncodedField> {
  return (await import('../../spaces/export-points.ts')).encodePoints(input.out, input.simulation);
}

async function encodeByPoint(input: {
  simulation: AnySimulation;
  values: Float64Array;
}): Promise<EncodedField> {
  return (await import('../../spaces/export-points.ts')).encodeByPoint(
    input.simulation,
    input.values,
  );
}

export const spaceTasks = { readSpace, indexSpace, indexFile, encodePoints, encodeByPoint };
