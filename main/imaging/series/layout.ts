import type { ImageHeader } from '#shared/raster/header.ts';
import { dot, minus, normalOf, type Slice, type Vector } from './slice.ts';

/** How far a slice may lie from its place in an even stack, as a share of the step. */
const TOLERANCE = 0.05;
/** With more than this share of places empty, the spacing is taken to be uneven by design. */
const MOST_MISSING = 1 / 3;
const NOTICEABLE_TILT_DEGREES = 0.5;
const LISTED_FRAMES = 8;

export interface Layout extends Pick<ImageHeader, 'sliceSpacingMm' | 'notes'> {
  /** The frame of each slice. A frame that is not listed stands for a missing slice. */
  places: number[];
}

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

function missingNote(places: number[]): string[] {
  const filled = new Set(places);
  const all = Array.from({ length: places[places.length - 1] }, (_, frame) => frame);
  const missing = all.filter((frame) => !filled.has(frame));
  if (missing.length === 0) return [];
  const listed = missing.slice(0, LISTED_FRAMES).join(', ');
  const more = missing.length > LISTED_FRAMES ? ', …' : '';
  return [
    missing.length === 1
      ? `A slice is missing. Frame ${listed}, counted from 0, is left blank (NaN) in its place.`
      : `${missing.length} slices are missing. Frames ${listed}${more}, counted from 0, are left blank (NaN).`,
  ];
}

function tiltNote(step: Vector, normal: Vector): string[] {
  const cosine = dot(step, normal) / Math.hypot(...step) / Math.hypot(...normal);
  const degrees = (Math.acos(Math.min(cosine, 1)) * 180) / Math.PI;
  if (degrees < NOTICEABLE_TILT_DEGREES) return [];
  return [
    `The stack is sheared by ${degrees.toFixed(1)}°, as by a tilted gantry. It is not resampled, ` +
      'so z and the slice spacing run along the table and not at right angles to the slices.',
  ];
}

/** Takes two or more slices, one to a plane and in order. */
export function layOut(slices: Slice[]): Layout {
  const normal = normalOf(slices[0]);
  const offsets = slices.map(({ position }) => minus(position, slices[0].position));
  const gaps = offsets.slice(1).map((offset, i) => dot(minus(offset, offsets[i]), normal));
  const sorted = gaps.toSorted((a, b) => a - b);
  const usual = sorted[(gaps.length - 1) >> 1];
  const places = [0];
  for (const gap of gaps) places.push(places[places.length - 1] + Math.round(gap / usual));

  const last = slices.length - 1;
  const share = (part: number): Vector => {
    const [x, y, z] = offsets[last].map((mm) => (mm * part) / places[last]);
    return [x, y, z];
  };
  const length = Math.hypot(...share(1));
  const isEven =
    new Set(places).size === slices.length &&
    slices.length >= (1 - MOST_MISSING) * (places[last] + 1) &&
    offsets.every((at, i) => Math.hypot(...minus(at, share(places[i]))) <= TOLERANCE * length);
  if (isEven) {
    const notes = [...missingNote(places), ...tiltNote(share(1), normal)];
    return { places, sliceSpacingMm: rounded(length, 7), notes };
  }
  const [least, most] = [sorted[0], sorted[last - 1]].map((gap) => rounded(gap, 3));
  const fault =
    most - least > TOLERANCE * least
      ? `are not evenly spaced: they lie ${least} to ${most} mm apart`
      : 'are not evenly stacked: they drift from their places';
  return {
    places: slices.map((_, frame) => frame),
    notes: [`The slices ${fault}. H from frame to frame is not reliable.`],
  };
}
