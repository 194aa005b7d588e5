import type { DataSet } from 'dicom-parser';
import type { ImageHeader } from '#shared/raster/header.ts';
import { decimals, functionalGroup } from './data-set.ts';

const PLANE_POSITION = 'x00209113';
const IMAGE_POSITION = 'x00200032';
/** Positions are often written to a hundredth of a millimetre. */
const TOLERANCE = 0.05;

type Slices = Pick<ImageHeader, 'sliceSpacingMm' | 'notes'>;

/** The frames' own positions come first, as `SliceThickness` ignores gaps and overlaps. */
export function readSliceSpacing(
  dataSet: DataSet,
  frames: number,
  tags: ImageHeader['tags'],
): Slices {
  if (frames === 1) return { notes: [] };
  const positionOf = (frame: number): number[] =>
    decimals(functionalGroup(dataSet, PLANE_POSITION, frame), IMAGE_POSITION);
  const stepTo = (frame: number): number[] => {
    const before = positionOf(frame - 1);
    return positionOf(frame).map((value, axis) => value - before[axis]);
  };
  const first = stepTo(1);
  const length = Math.hypot(...first);
  if (first.length !== 3 || !Number.isFinite(length)) {
    const stated = Math.abs(Number(tags.SpacingBetweenSlices) || Number(tags.SliceThickness));
    return { ...(stated > 0 && { sliceSpacingMm: stated }), notes: [] };
  }
  let isEven = length > 0;
  for (let frame = 2; isEven && frame < frames; frame++) {
    const drift = stepTo(frame).map((value, axis) => value - first[axis]);
    isEven = Math.hypot(...drift) <= TOLERANCE * length;
  }
  if (isEven) return { sliceSpacingMm: Number(length.toPrecision(7)), notes: [] };
  return { notes: ['The frames are not evenly spaced slices of one volume.'] };
}
