import { unsupported } from '../../refusals.ts';

export interface TransferSyntax {
  uid: string;
  name: string;
  coding: 'native' | 'rle' | 'codestream';
  lossy: boolean;
}

export const IMPLICIT = '1.2.840.10008.1.2';
export const EXPLICIT = `${IMPLICIT}.1`;
export const DEFLATED = `${IMPLICIT}.1.99`;
export const BIG_ENDIAN = `${IMPLICIT}.2`;

export const DICOM_REMEDY = 'Export the image as uncompressed DICOM, or as TIFF.';

const SYNTAXES: [string, string, TransferSyntax['coding'], boolean][] = [
  [IMPLICIT, 'Implicit VR little endian', 'native', false],
  [EXPLICIT, 'Explicit VR little endian', 'native', false],
  [DEFLATED, 'Deflated explicit VR little endian', 'native', false],
  [BIG_ENDIAN, 'Explicit VR big endian', 'native', false],
  [`${IMPLICIT}.5`, 'RLE lossless', 'rle', false],
  [`${IMPLICIT}.4.50`, 'JPEG baseline', 'codestream', true],
  [`${IMPLICIT}.4.51`, 'JPEG extended', 'codestream', true],
  [`${IMPLICIT}.4.53`, 'JPEG spectral selection', 'codestream', true],
  [`${IMPLICIT}.4.55`, 'JPEG progressive', 'codestream', true],
  [`${IMPLICIT}.4.57`, 'JPEG lossless', 'codestream', false],
  [`${IMPLICIT}.4.70`, 'JPEG lossless, first-order prediction', 'codestream', false],
  [`${IMPLICIT}.4.80`, 'JPEG-LS lossless', 'codestream', false],
  [`${IMPLICIT}.4.81`, 'JPEG-LS near-lossless', 'codestream', true],
  [`${IMPLICIT}.4.90`, 'JPEG 2000 lossless', 'codestream', false],
  [`${IMPLICIT}.4.91`, 'JPEG 2000', 'codestream', true],
  [`${IMPLICIT}.4.201`, 'HTJ2K lossless', 'codestream', false],
  [`${IMPLICIT}.4.202`, 'HTJ2K lossless, RPCL', 'codestream', false],
  [`${IMPLICIT}.4.203`, 'HTJ2K', 'codestream', true],
];

const REFUSED: [RegExp, string][] = [
  [/\.1\.2\.4\.10\d(\.1)?$/, 'MPEG or HEVC video'],
  [/\.1\.2\.4\.11[0-2]$/, 'JPEG XL'],
  [/\.1\.2\.4\.9[23]$/, 'multi-component JPEG 2000 (Part 2)'],
  [/\.1\.2\.4\.(9[45]|20[45])$/, 'pixels held on a JPIP server'],
];

export function transferSyntax(uid: string): TransferSyntax {
  const known = SYNTAXES.find(([other]) => other === uid);
  if (known) return { uid, name: known[1], coding: known[2], lossy: known[3] };
  // Only the standard's own numbers are quoted: anything else could be any text.
  const isStandard = /^1\.2\.840\.10008\.1\.2(\.\d{1,3}){1,3}$/.test(uid);
  const name = REFUSED.find(([pattern]) => pattern.test(uid))?.[1] ?? `the transfer syntax ${uid}`;
  throw unsupported(`DICOM with ${isStandard ? name : 'a private transfer syntax'}`, DICOM_REMEDY);
}
