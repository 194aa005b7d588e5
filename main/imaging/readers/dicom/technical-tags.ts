import type { DataSet } from 'dicom-parser';
import type { ImageHeader } from '#shared/raster/header.ts';
import { decimals, functionalGroup } from './data-set.ts';

/** Only numbers and code strings are listed: free text, a date or a UID could identify someone. */
const NUMBERS = {
  SliceThickness: 'x00180050',
  KVP: 'x00180060',
  RepetitionTime: 'x00180080',
  EchoTime: 'x00180081',
  MagneticFieldStrength: 'x00180087',
  SpacingBetweenSlices: 'x00180088',
  DistanceSourceToDetector: 'x00181110',
  DistanceSourceToPatient: 'x00181111',
  EstimatedRadiographicMagnificationFactor: 'x00181114',
  ExposureTime: 'x00181150',
  XRayTubeCurrent: 'x00181151',
  Exposure: 'x00181152',
  FocalSpots: 'x00181190',
  BodyPartThickness: 'x001811a0',
  CompressionForce: 'x001811a2',
  FlipAngle: 'x00181314',
  ExposureIndex: 'x00181411',
  WindowCenter: 'x00281050',
  WindowWidth: 'x00281051',
  RescaleIntercept: 'x00281052',
  RescaleSlope: 'x00281053',
  LossyImageCompressionRatio: 'x00282112',
};

const CODES = {
  Modality: 'x00080060',
  PresentationIntentType: 'x00080068',
  BodyPartExamined: 'x00180015',
  AnodeTargetMaterial: 'x00181191',
  ViewPosition: 'x00185101',
  DetectorType: 'x00187004',
  FilterMaterial: 'x00187050',
  ImageLaterality: 'x00200062',
  PixelIntensityRelationship: 'x00281040',
  LossyImageCompression: 'x00282110',
};

/** Where an enhanced image keeps its window, its rescaling and its slice thickness. */
const GROUPS = ['x00289132', 'x00289145', 'x00289110'];

/** Of a tag with several values, the first is kept. Of an enhanced image, the first frame's. */
export function technicalTags(dataSet: DataSet): ImageHeader['tags'] {
  const sources = [...GROUPS.map((group) => functionalGroup(dataSet, group, 0)), dataSet];
  const tags: ImageHeader['tags'] = {};
  for (const [keyword, tag] of Object.entries(CODES)) {
    const code = dataSet.string(tag)?.split('\\')[0].trim();
    if (code && /^[A-Z0-9_ ]{1,16}$/.test(code)) tags[keyword] = code;
  }
  for (const [keyword, tag] of Object.entries(NUMBERS)) {
    const [value] = sources.flatMap((source) => decimals(source, tag));
    if (Number.isFinite(value)) tags[keyword] = value;
  }
  return tags;
}
