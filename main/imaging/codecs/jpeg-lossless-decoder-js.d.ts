// The package names a file of types that it does not ship.
declare module 'jpeg-lossless-decoder-js' {
  export class Decoder {
    /** The rows that the last call finished. */
    yLoc: number;
    stream: { index: number } | null;
    /** Predictor 7: the mean of the samples to the left and above. */
    select7(component?: number): number;
    decode(
      buffer: ArrayBuffer,
      offset: number,
      length: number,
      bytesPerSample: number,
    ): Uint8Array | Uint16Array;
  }
}
