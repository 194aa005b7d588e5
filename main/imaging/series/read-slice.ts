import type { DataSet } from 'dicom-parser';
import { sha256 } from '../../files/sha256.ts';
import { decimals } from '../readers/dicom/data-set.ts';
import { parseBeginning } from '../readers/dicom/parse-file.ts';
import { readSpacing } from '../readers/dicom/spacing.ts';
import { normalOf, type Slice, type Vector } from './slice.ts';

/** Nothing after `PixelSpacing` is needed. */
const LAST_TAG = 'x00280030';

/** The views of a mammogram share a series, and some carry a position and an orientation too. */
const PROJECTIONS = ['CR', 'DX', 'MG', 'RG', 'IO', 'PX', 'RF', 'XA', 'BMD'];
const PROJECTION_CLASSES = /^1\.2\.840\.10008\.5\.1\.4\.1\.1\.(1|12)(\.|$)/;

/** Patient, study, series and frame of reference: anonymisers may give all series one UID. */
const IDENTIFIERS = ['x00100020', 'x0020000d', 'x0020000e', 'x00200052'];

const OCCASIONS = {
  'time point': 'x00200100',
  TE: 'x00180081',
  TI: 'x00180082',
  'b-value': 'x00189087',
  'flip angle': 'x00181314',
  trigger: 'x00181060',
  acquisition: 'x00200012',
};

function numberAt(dataSet: DataSet, tag: string): number | null {
  const isDouble = tag === OCCASIONS['b-value'] && dataSet.elements[tag]?.length === 8;
  const value = isDouble ? dataSet.double(tag) : decimals(dataSet, tag).at(0);
  return value !== undefined && Number.isFinite(value) ? value : null;
}

function vectorAt(dataSet: DataSet, tag: string, first: number): Vector {
  const [x = NaN, y = NaN, z = NaN] = decimals(dataSet, tag).slice(first);
  return [x, y, z];
}

/** Free text could name a patient. */
const codesAt = (dataSet: DataSet, tag: string): string[] =>
  (dataSet.string(tag) ?? '').split('\\').filter((code) => /^[A-Z0-9_ ]{1,16}$/.test(code));

/** Null for what is no slice of a volume. Throws if `bytes` end before the tags that tell. */
export async function readSlice(bytes: Uint8Array): Promise<Slice | null> {
  const dataSet = await parseBeginning(bytes, LAST_TAG);
  const position = vectorAt(dataSet, 'x00200032', 0);
  const axes: Slice['axes'] = [
    vectorAt(dataSet, 'x00200037', 0),
    vectorAt(dataSet, 'x00200037', 3),
  ];
  const [height, width] = [dataSet.uint16('x00280010'), dataSet.uint16('x00280011')];
  const imageType = codesAt(dataSet, 'x00080008');
  const isPlaced =
    position.every((mm) => Math.abs(mm) < 1e9) &&
    Math.abs(Math.hypot(...normalOf({ axes })) - 1) < 0.01;
  const isProjection =
    PROJECTIONS.includes(dataSet.string('x00080060') ?? '') ||
    PROJECTION_CLASSES.test(dataSet.string('x00080016') ?? '') ||
    imageType.includes('LOCALIZER');
  const isOneFrame = width && height && (numberAt(dataSet, 'x00280008') ?? 1) <= 1;
  if (!isPlaced || isProjection || !isOneFrame || !dataSet.string('x0020000e')) return null;

  const labelled = (label: string, tag: string): string => {
    const value = numberAt(dataSet, tag);
    return value === null ? '' : `${label} ${value}`;
  };
  return {
    series: sha256(Buffer.from(IDENTIFIERS.map((tag) => dataSet.string(tag)).join('\\'))),
    seriesNumber: numberAt(dataSet, 'x00200011'),
    instance: numberAt(dataSet, 'x00200013'),
    position,
    axes,
    spacing: readSpacing(dataSet, 0).pixelSpacingMm,
    kind: [
      `${width}×${height}`,
      codesAt(dataSet, 'x00280004').join(),
      imageType.join(' ').toLowerCase(),
      labelled('echo', 'x00180086'),
    ],
    occasions: Object.entries(OCCASIONS).map(([label, tag]) => labelled(label, tag)),
  };
}
