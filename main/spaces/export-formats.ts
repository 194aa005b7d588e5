import { HurstError } from '#shared/errors.ts';
import { onCurvedSpace, shapeOf, type AnySimulation } from '#shared/models/catalogue.ts';
import { checkWritable } from '../imaging/write-field.ts';
import { hasCoordinates } from './point-columns.ts';

export const isCsv = (fileName: string): boolean => /\.csv$/i.test(fileName);

/** Whether the file gets a row for each point, and not the values alone. */
export const goesByPoint = (fileName: string, simulation: AnySimulation): boolean =>
  isCsv(fileName) && onCurvedSpace(simulation);

export function checkFieldFile(fileName: string, simulation: AnySimulation): void {
  if (!goesByPoint(fileName, simulation)) checkWritable(fileName, shapeOf(simulation));
}

export function checkPointsFile(fileName: string, simulation?: AnySimulation): void {
  if (isCsv(fileName)) return;
  if (!/\.npy$/i.test(fileName)) {
    throw new HurstError(
      'invalid-parameter',
      'The name of the points’ file must end in .npy or .csv.',
    );
  }
  if (!simulation || hasCoordinates(simulation)) return;
  throw new HurstError(
    'invalid-parameter',
    'The points of a tree, a graph or a matrix have no coordinates. A .csv file lists them by name.',
  );
}
