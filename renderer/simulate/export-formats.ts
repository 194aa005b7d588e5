import type { FieldFormat } from '#shared/contract/fields.ts';

interface ExportFormat {
  label: string;
  use: string;
  /** Why it cannot hold a field of this size. */
  obstacle?(size: number[]): string | undefined;
}

/** NIfTI-1 gives each side as a 16-bit integer. */
const LONGEST_NIFTI_SIDE = 32_767;

const flatOnly = (size: number[]): string | undefined =>
  size.length > 2 ? 'Cannot hold a volume' : undefined;

export const EXPORT_FORMATS: Record<FieldFormat, ExportFormat> = {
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
