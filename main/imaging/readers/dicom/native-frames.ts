import type { DataSet, Element } from 'dicom-parser';
import type { Samples } from '#shared/raster/frame.ts';
import { interleave, samplesLike } from '../../channels.ts';
import { readNumbers } from '../../numbers.ts';
import { damaged, truncated, unsupported } from '../../refusals.ts';
import { isLittleEndian } from './data-set.ts';
import type { PixelFormat } from './pixel-format.ts';
import { storedValues, type StoredFrames } from './stored-values.ts';
import { DICOM_REMEDY } from './transfer-syntax.ts';

/** Uncompressed pixel data (PS3.5, 8.1.1). */
export function nativeFrames(
  dataSet: DataSet,
  element: Element,
  format: PixelFormat,
): StoredFrames {
  const { width, height, frames, photometric, bitsAllocated, bitsStored, highBit } = format;
  if (element.hadUndefinedLength) {
    throw damaged('its pixels are compressed, but its transfer syntax says that they are not');
  }
  if (photometric === 'YBR_RCT' || photometric === 'YBR_ICT') {
    throw unsupported(`uncompressed DICOM in ${photometric} colour`, DICOM_REMEDY);
  }
  const data = dataSet.byteArray.subarray(element.dataOffset, element.dataOffset + element.length);
  // Some programs decompress to full colour and leave the old name, which only the length shows.
  const isSubsampled =
    photometric === 'YBR_FULL_422' &&
    element.length < (3 * width * height * frames * bitsAllocated) / 8;
  if (isSubsampled && width % 2 === 1) throw unsupported('YBR_FULL_422 of odd width', DICOM_REMEDY);
  const count = width * height * (isSubsampled ? 2 : format.samplesPerPixel);
  const frameBytes = (count * bitsAllocated) / 8;

  const littleEndian = isLittleEndian(dataSet);
  // DCMTK puts the low 16-bit word of such a cell first and pydicom the high one, and nothing tells.
  if (!littleEndian && format.cell === 'uint32') {
    throw unsupported(
      'big-endian DICOM with 32-bit integers, whose word order differs between programs',
      'Export the image as little-endian DICOM.',
    );
  }
  // Big-endian words that hold smaller cells have their two bytes exchanged.
  const exchange = Number(!littleEndian && bitsAllocated <= 8 && element.vr === 'OW');
  const wordBytes = 1 + exchange;
  if (data.length < wordBytes * Math.ceil((frames * frameBytes) / wordBytes)) throw truncated();

  function readCells(index: number): Samples {
    if (bitsAllocated > 1 && !exchange) {
      const bytes = data.subarray(index * frameBytes, (index + 1) * frameBytes);
      return readNumbers(bytes, format.cell, littleEndian);
    }
    // Frames follow one another with no padding, even inside a byte.
    const perByte = 8 / bitsAllocated;
    const mask = 2 ** bitsAllocated - 1;
    return new Uint8Array(count).map((_, i) => {
      const cell = index * count + i;
      return (data[Math.floor(cell / perByte) ^ exchange] >> (cell % perByte)) & mask;
    });
  }

  return {
    lossy: false,
    async read(index) {
      let samples = storedValues(readCells(index), bitsStored, highBit, format.signed);
      if (isSubsampled) samples = repeatChroma(samples);
      else if (format.planar) samples = interleave(samples);
      return { samples, isYbr: photometric.startsWith('YBR') };
    },
  };
}

/** Two pixels are stored as Y, Y, Cb, Cr. */
function repeatChroma(pairs: Samples): Samples {
  const full = samplesLike(pairs, 1.5 * pairs.length);
  for (let from = 0, to = 0; from < pairs.length; from += 4, to += 6) {
    full[to] = pairs[from];
    full[to + 3] = pairs[from + 1];
    full[to + 1] = full[to + 4] = pairs[from + 2];
    full[to + 2] = full[to + 5] = pairs[from + 3];
  }
  return full;
}
