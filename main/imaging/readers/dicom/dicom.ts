import type { DataSet, Element } from 'dicom-parser';
import { HurstError } from '#shared/errors.ts';
import { frameOf } from '../../channels.ts';
import { headerOf, type OpenImage } from '../../opened-image.ts';
import { codestreamFrames } from './codestream-frames.ts';
import { readPalette, ybrToRgb } from './colour.ts';
import { frameFragments } from './fragments.ts';
import { lookUp } from './lookup-table.ts';
import { applyModality } from './modality.ts';
import { nativeFrames } from './native-frames.ts';
import { parseFile } from './parse-file.ts';
import { readPixelFormat, type PixelFormat } from './pixel-format.ts';
import { rleFrames } from './rle-frames.ts';
import { readSpacing, spacingVaries } from './spacing.ts';
import { readSliceSpacing } from './slice-spacing.ts';
import type { StoredFrames } from './stored-values.ts';
import { technicalTags } from './technical-tags.ts';
import { transferSyntax, type TransferSyntax } from './transfer-syntax.ts';

export async function open(bytes: Uint8Array): Promise<OpenImage> {
  const { syntaxUid, dataSet, pixelData } = await parseFile(bytes);
  const syntax = transferSyntax(syntaxUid);
  if (!pixelData?.length) {
    throw new HurstError(
      'no-pixels',
      'This DICOM file has no pixel data. It may be a plan, a report, a DICOMDIR or a header ' +
        'alone: choose an image file.',
    );
  }
  const format = readPixelFormat(dataSet, pixelData);
  const { width, height, frames, photometric, bitsStored, signed } = format;
  const stored = storedFrames(dataSet, pixelData, format, syntax);
  const palette = photometric === 'PALETTE COLOR' ? readPalette(dataSet, signed) : undefined;
  const tags = technicalTags(dataSet);
  const { notes, ...slices } = readSliceSpacing(dataSet, frames, tags);
  if (spacingVaries(dataSet, frames)) {
    notes.push('The frames differ in pixel spacing. That of the first is used for all.');
  }
  return {
    header: headerOf({
      format: 'dicom',
      width,
      height,
      frames,
      ...readSpacing(dataSet, 0),
      ...slices,
      photometric,
      lossy: syntax.lossy || stored.lossy || tags.LossyImageCompression === '01',
      bitsStored,
      tags: { ...tags, TransferSyntax: syntax.name, TransferSyntaxUID: syntax.uid },
      notes,
    }),
    async frame(index) {
      const { samples, isYbr } = await stored.read(index);
      if (palette) return frameOf(format, lookUp(samples, palette));
      if (isYbr) ybrToRgb(samples, bitsStored);
      const frame = frameOf(format, samples);
      return frame.channels === 1 ? applyModality(frame, dataSet, index, signed) : frame;
    },
  };
}

function storedFrames(
  dataSet: DataSet,
  pixelData: Element,
  format: PixelFormat,
  { coding }: TransferSyntax,
): StoredFrames {
  if (coding === 'native') return nativeFrames(dataSet, pixelData, format);
  const fragments = frameFragments(dataSet, pixelData, format.frames);
  return coding === 'rle' ? rleFrames(fragments, format) : codestreamFrames(fragments, format);
}
