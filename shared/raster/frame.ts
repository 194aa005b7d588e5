export const SAMPLE_ARRAYS = {
  uint8: Uint8Array,
  int8: Int8Array,
  uint16: Uint16Array,
  int16: Int16Array,
  uint32: Uint32Array,
  int32: Int32Array,
  float32: Float32Array,
  float64: Float64Array,
} as const;

export type SampleType = keyof typeof SAMPLE_ARRAYS;

export type Samples =
  | Uint8Array
  | Int8Array
  | Uint16Array
  | Int16Array
  | Uint32Array
  | Int32Array
  | Float32Array
  | Float64Array;

export interface Size {
  width: number;
  height: number;
}

/**
 * One picture at its own depth: rows from the top, with red, green and blue interleaved if it has
 * three channels. A pixel's value is slope · s + intercept, where s is its sample or, in colour,
 * its Rec. 601 luma.
 */
export interface Frame extends Size {
  channels: 1 | 3;
  samples: Samples;
  slope: number;
  intercept: number;
}

export function sampleTypeOf(samples: Samples): SampleType {
  const types = Object.keys(SAMPLE_ARRAYS) as SampleType[];
  const type = types.find((name) => SAMPLE_ARRAYS[name].name === samples[Symbol.toStringTag]);
  if (!type) throw new TypeError(`${samples[Symbol.toStringTag]} does not hold samples`);
  return type;
}

export function bytesOf(samples: Samples): Uint8Array {
  return new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);
}

/** Views bytes in the machine's order as samples. Copies only if they are misaligned. */
export function samplesOf(bytes: Uint8Array, type: SampleType): Samples {
  const size = SAMPLE_ARRAYS[type].BYTES_PER_ELEMENT;
  const aligned = bytes.byteOffset % size === 0 ? bytes : new Uint8Array(bytes);
  const buffer = aligned.buffer as ArrayBuffer;
  return new SAMPLE_ARRAYS[type](buffer, aligned.byteOffset, aligned.length / size);
}

/** Writes the values of `target.length` pixels, from pixel number `first` on, into `target`. */
export function readValues(frame: Frame, first: number, target: Float64Array): void {
  const { samples, slope, intercept } = frame;
  if (frame.channels === 1) {
    target.set(samples.subarray(first, first + target.length));
  } else {
    for (let i = 0, s = 3 * first; i < target.length; i++, s += 3) {
      target[i] = 0.299 * samples[s] + 0.587 * samples[s + 1] + 0.114 * samples[s + 2];
    }
  }
  if (slope === 1 && intercept === 0) return;
  for (let i = 0; i < target.length; i++) target[i] = slope * target[i] + intercept;
}

export function frameValues(frame: Frame): Float64Array {
  const values = new Float64Array(frame.width * frame.height);
  readValues(frame, 0, values);
  return values;
}

export function greyFrame({ width, height }: Size, samples: Samples): Frame {
  return { width, height, channels: 1, samples, slope: 1, intercept: 0 };
}

export const sampleBytes = (frames: Frame[]): number =>
  frames.reduce((total, { samples }) => total + samples.byteLength, 0);
