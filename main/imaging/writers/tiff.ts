import type { Field } from '#shared/raster/field.ts';
import { bufferOf } from '../bytes.ts';
import { pictureSize, type EncodedField } from './encoded-field.ts';
import { floatFile } from './floats.ts';

const SHORT = 3;
const LONG = 4;
const FIRST_DIRECTORY = 8;

/** Room for a count, ten entries and the next directory's offset, rounded up to 8 bytes. */
const DIRECTORY_BYTES = 128;

/** Uncompressed floats, a page for each picture and one strip to a page. */
export function encodeTiff(field: Field): EncodedField {
  const { width, height } = pictureSize(field);
  const pages = field.values.length / (width * height);
  const pixelStart = FIRST_DIRECTORY + pages * DIRECTORY_BYTES;
  const { bytes, bits } = floatFile(field.values, pixelStart);
  const pageBytes = (width * height * bits) / 8;
  const file = bufferOf(bytes);
  file.write('II*\0');

  for (let page = 0, link = 4; page < pages; page++) {
    const entries = [
      [256, LONG, width], // ImageWidth
      [257, LONG, height], // ImageLength
      [258, SHORT, bits], // BitsPerSample
      [259, SHORT, 1], // Compression: none
      [262, SHORT, 1], // PhotometricInterpretation: BlackIsZero
      [273, LONG, pixelStart + page * pageBytes], // StripOffsets
      [277, SHORT, 1], // SamplesPerPixel
      [278, LONG, height], // RowsPerStrip
      [279, LONG, pageBytes], // StripByteCounts
      [339, SHORT, 3], // SampleFormat: floating point
    ];
    const directory = FIRST_DIRECTORY + page * DIRECTORY_BYTES;
    file.writeUInt32LE(directory, link);
    let position = file.writeUInt16LE(entries.length, directory);
    for (const [tag, type, value] of entries) {
      position = file.writeUInt16LE(tag, position);
      position = file.writeUInt16LE(type, position);
      position = file.writeUInt32LE(1, position);
      position = file.writeUInt32LE(value, position);
    }
    link = position;
  }
  const notes =
    field.shape.slice(0, -2).filter((length) => length > 1).length > 1
      ? [`The leading axes of shape (${field.shape.join(', ')}) become ${pages} pages, in C order.`]
      : [];
  return { bytes, notes };
}
