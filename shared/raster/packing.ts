import type { PackedFrame } from '../contract/records.ts';
import { bytesOf, samplesOf, sampleTypeOf, type Frame } from './frame.ts';

export function packFrame({ samples, ...layout }: Frame): PackedFrame {
  return { ...layout, sampleType: sampleTypeOf(samples), bytes: bytesOf(samples) };
}

export function unpackFrame({ bytes, sampleType, ...layout }: PackedFrame): Frame {
  return { ...layout, samples: samplesOf(bytes, sampleType) };
}
