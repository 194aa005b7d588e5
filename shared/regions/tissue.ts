import type { Warning } from '../estimation/estimate.ts';
import type { Frame } from '../raster/frame.ts';
import type { ImageHeader } from '../raster/header.ts';
import { maskFromFrame } from './mask.ts';
import type { MaskShape } from './shape.ts';

export function findTissue(
  frame: Frame,
  header: ImageHeader,
): { shape: MaskShape; warnings: Warning[] } {
  const message = `Only the zero pixels of this ${header.photometric} image were left out.`;
  return { shape: maskFromFrame(frame), warnings: [{ code: 'tissue-unsure', message }] };
}
