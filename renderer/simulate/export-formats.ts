import type { FieldFormat } from '#shared/contract/fields.ts';
import type { Simulation } from '#shared/contract/records.ts';
import { isGrid } from '#shared/curved/request.ts';
import { isCurved } from '#shared/spaces/point-set.ts';

interface ExportFormat {
  label: string;
  use: string;
  /** Left out, it is the format's name. */
  ending?: string;
  /** Why it cannot hold a field of this size. */
  obstacle?(size: number[]): string | undefined;
}

/** NIfTI-1 gives each side as a 16-bit integer. */
const LONGEST_NIFTI_SIDE = 32_767;

const flatOnly = (size: number[]): string | undefined =>
  size.length > 2 ? 'Cannot hold a volume' : undefined;

/** For values on a flat grid. */
export const EXPORT_FORMATS: Record<string, ExportFormat> = {
  npy: { label: 'NumPy array', use: 'Every value, for Python or R' },
  tif: { label: 'Float TIFF', use: 'For ImageJ and other viewers' },
  png: { label: '16-bit PNG', use: 'Scaled to grey levels', obstacle: flatOnly },
  nii: {
    label: 'NIfTI',
    use: 'For medical imaging tools',
    obstacle: (size) =>
      Math.max(...size) > LONGEST_NIFTI_SIDE ? 'Holds at most 32,767 points a side' : undefined,
  },
  csv: { label: 'CSV', use: 'Text, for a spreadsheet', obstacle: flatOnly },
};

/** A grid of rings is an image too, with a row for each ring. Only some points have coordinates. */
export function formatsFor(simulation: Simulation): [FieldFormat, ExportFormat][] {
  const { space, size, source } = simulation;
  if (!isCurved(space)) return Object.entries(EXPORT_FORMATS) as [FieldFormat, ExportFormat][];
  const placed = isGrid(simulation) || source?.kind === 'points';
  const use = `Each value with its ${placed ? 'coordinates' : 'point’s name'}`;
  const formats: [FieldFormat, ExportFormat][] = [
    ['csv', { label: 'CSV', use }],
    ['npy', EXPORT_FORMATS.npy],
  ];
  if (placed) {
    formats.push([
      'points',
      { label: 'Coordinates', use: 'The points, in the order of the values', ending: 'npy' },
    ]);
  }
  if (size.length === 2)
    formats.push(['tif', { ...EXPORT_FORMATS.tif, use: 'An image with a row for each ring' }]);
  return formats;
}
