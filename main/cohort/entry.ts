import type { Failure } from '#shared/errors.ts';
import type { Shape } from '#shared/regions/shape.ts';
import type { InputFile } from '../files/input-file.ts';

/** One line of a manifest, or one image of a folder, before any pixel is read. */
export interface Entry {
  /** Its path in the folder, or as the manifest gives it. */
  name: string;
  /** One file, or the slices of a DICOM series. Empty only beside a `failure`. */
  files: InputFile[];
  /** Masks, ImageJ `.roi` files and sets of those. Each region in them gives a row. */
  regionFiles: InputFile[];
  /** The manifest's rectangle. */
  box: Shape | null;
  /** Its line of the manifest has no region, though others have, so its box is the whole image. */
  whole?: true;
  group: string | null;
  /** The manifest's other columns. */
  columns: Record<string, string>;
  /** Why it cannot be measured, if that is known already. It keeps its row. */
  failure: Failure | null;
}

/** What a folder or a manifest holds. */
export interface Gathered {
  entries: Entry[];
  /** Sentences on what was left out or assumed. */
  notes: string[];
  /** The names of the manifest's other columns, in their order. */
  copied: string[];
}

export const plainEntry = (name: string, files: InputFile[]): Entry => ({
  name,
  files,
  regionFiles: [],
  box: null,
  group: null,
  columns: {},
  failure: null,
});

export const hasRegion = ({ box, regionFiles }: Entry): boolean =>
  box !== null || regionFiles.length > 0;
