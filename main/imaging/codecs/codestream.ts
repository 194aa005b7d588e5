import type { Samples, Size } from '#shared/raster/frame.ts';
import { checkSize, damaged } from '../refusals.ts';

/** One picture in a code of the JPEG family, checked to be whole but not yet decoded. */
export interface Codestream extends Size {
  family: 'jpeg' | 'jpeg-ls' | 'jpeg-2000';
  components: number;
  precision: number;
  signed: boolean;
  lossy: boolean;
  /** Whether three components come out as red, green and blue, whatever was stored. */
  givesRgb: boolean;
  /** Components are interleaved. */
  decode(): Promise<Samples>;
}

/** A decoder allocates what the codestream claims, so that must be what its container declared. */
export function checkAgreement(stream: Codestream, size: Size, components: number): void {
  checkSize(stream, stream.components * Math.ceil(stream.precision / 8));
  if (
    stream.width !== size.width ||
    stream.height !== size.height ||
    stream.components !== components
  ) {
    throw damaged(
      `its header gives ${size.width} × ${size.height} × ${components} samples, and its ` +
        `compressed data ${stream.width} × ${stream.height} × ${stream.components}`,
    );
  }
}
