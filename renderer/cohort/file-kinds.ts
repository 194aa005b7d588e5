import type { OfferedFile } from '../host/host.ts';

// The window cannot look inside a file that the desktop holds, so these go by the name. They only
// choose the way in: the services recognise each file by its content.

/** Scanners name slices .dcm or .ima, by a number or an identifier, or with no ending at all. */
export const mayBeSlice = ({ name }: OfferedFile): boolean =>
  /\.(dcm|dicom|dic|ima|\d+)$|(^|\/)[^./]+$/i.test(name);

export const mayBeManifest = ({ name }: OfferedFile): boolean => /\.(csv|tsv|txt)$/i.test(name);

/** Whether the files lie in several subfolders, which could be a cohort's groups. */
export const mayBeGrouped = (files: OfferedFile[]): boolean =>
  new Set(files.flatMap(({ name }) => /^[^/]+\//.exec(name) ?? [])).size > 1;
