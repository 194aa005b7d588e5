import type { Frame } from '#shared/raster/frame.ts';
import type { ImageHeader } from '#shared/raster/header.ts';

/** An image whose header has been read. A frame is decoded each time it is asked for. */
export interface OpenImage {
  header: ImageHeader;
  /** `index` counts from 0, and is the caller's to check. The samples are the caller's to keep. */
  frame(index: number): Promise<Frame>;
}

type Essentials = Pick<ImageHeader, 'format' | 'width' | 'height' | 'bitsStored'>;

/** The header of one lossless grey frame with no spacing, unless `known` says otherwise. */
export function headerOf(known: Essentials & Partial<ImageHeader>): ImageHeader {
  return {
    frames: 1,
    pixelSpacingMm: null,
    spacingSource: null,
    photometric: 'MONOCHROME2',
    lossy: false,
    tags: {},
    notes: [],
    ...known,
  };
}
