import type { DataSet } from 'dicom-parser';
import type { ImageHeader, PixelSpacing } from '#shared/raster/header.ts';
import { decimals, functionalGroup } from './data-set.ts';

const PIXEL_SPACING = 'x00280030';
const IMAGER_PIXEL_SPACING = 'x00181164';
const PIXEL_MEASURES = 'x00289110';
const FRAME_PIXEL_DATA_PROPERTIES = 'x00289443';

type Spacing = Pick<ImageHeader, 'pixelSpacingMm' | 'spacingSource'>;

/** Spacing in the patient comes before spacing at the detector. Zero counts as absent. */
export function readSpacing(dataSet: DataSet, frame: number): Spacing {
  const inPatient =
    pairOf(dataSet, PIXEL_SPACING) ??
    pairOf(functionalGroup(dataSet, PIXEL_MEASURES, frame), PIXEL_SPACING);
  if (inPatient) return { pixelSpacingMm: inPatient, spacingSource: 'PixelSpacing' };
  const atDetector =
    pairOf(dataSet, IMAGER_PIXEL_SPACING) ??
    pairOf(functionalGroup(dataSet, FRAME_PIXEL_DATA_PROPERTIES, frame), IMAGER_PIXEL_SPACING);
  return { pixelSpacingMm: atDetector, spacingSource: atDetector && 'ImagerPixelSpacing' };
}

export function spacingVaries(dataSet: DataSet, frames: number): boolean {
  const spacingAt = (frame: number): string => String(readSpacing(dataSet, frame).pixelSpacingMm);
  const first = spacingAt(0);
  for (let frame = 1; frame < frames; frame++) if (spacingAt(frame) !== first) return true;
  return false;
}

function pairOf(dataSet: DataSet | undefined, tag: string): PixelSpacing {
  const [down, along] = decimals(dataSet, tag);
  return down > 0 && along > 0 && Number.isFinite(down + along) ? [down, along] : null;
}
