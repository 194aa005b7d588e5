import { textAt, viewOf } from '../../bytes.ts';
import { readNumbers, storedBytes, type NumberType } from '../../numbers.ts';
import { damaged, truncated } from '../../refusals.ts';

const TAGS = {
  NewSubfileType: 254,
  SubfileType: 255,
  ImageWidth: 256,
  ImageLength: 257,
  BitsPerSample: 258,
  Compression: 259,
  PhotometricInterpretation: 262,
  FillOrder: 266,
  ImageDescription: 270,
  StripOffsets: 273,
  Orientation: 274,
  SamplesPerPixel: 277,
  RowsPerStrip: 278,
  StripByteCounts: 279,
  PlanarConfiguration: 284,
  Predictor: 317,
  ColorMap: 320,
  TileWidth: 322,
  TileLength: 323,
  TileOffsets: 324,
  TileByteCounts: 325,
  ExtraSamples: 338,
  SampleFormat: 339,
  JPEGTables: 347,
  ImageDepth: 32997,
  MetaMorphPlanes: 33629,
} as const;

type Tag = keyof typeof TAGS;

/** One value of each field type, by its code. A rational is only ever skipped, as 8 bytes. */
const FIELD_TYPES: Partial<Record<number, NumberType>> = {
  1: 'uint8',
  2: 'uint8',
  3: 'uint16',
  4: 'uint32',
  5: 'float64',
  6: 'int8',
  7: 'uint8',
  8: 'int16',
  9: 'int32',
  10: 'float64',
  11: 'float32',
  12: 'float64',
  16: 'uint64',
  17: 'int64',
};

/** The tags of one page. */
export class Directory {
  readonly littleEndian: boolean;
  readonly fields = new Map<number, { type: NumberType; data: Uint8Array }>();

  constructor(littleEndian: boolean) {
    this.littleEndian = littleEndian;
  }

  bytes(tag: Tag): Uint8Array {
    return this.fields.get(TAGS[tag])?.data ?? new Uint8Array();
  }

  numbers(tag: Tag): number[] {
    const field = this.fields.get(TAGS[tag]);
    return field ? Array.from(readNumbers(field.data, field.type, this.littleEndian)) : [];
  }

  number(tag: Tag, fallback: number): number {
    return this.numbers(tag)[0] ?? fallback;
  }
}

/** Follows the chain of directories of a TIFF or a BigTIFF. */
export function readDirectories(bytes: Uint8Array): Directory[] {
  const littleEndian = textAt(bytes, 0, 2) === 'II';
  const view = viewOf(bytes);
  const within = (start: number, length: number): Uint8Array => {
    if (start + length > bytes.length) throw truncated('or before its TIFF tags');
    return bytes.subarray(start, start + length);
  };
  const unsigned = (start: number, length: number): number => {
    within(start, length);
    if (length === 2) return view.getUint16(start, littleEndian);
    if (length === 4) return view.getUint32(start, littleEndian);
    return Number(view.getBigUint64(start, littleEndian));
  };
  const [countBytes, offsetBytes] = unsigned(2, 2) === 43 ? [8, 8] : [2, 4];

  const directories = new Map<number, Directory>();
  for (let start = unsigned(offsetBytes, offsetBytes); start !== 0;) {
    if (directories.has(start)) throw damaged('its TIFF pages form a loop');
    const directory = new Directory(littleEndian);
    let entry = start + countBytes;
    for (let left = unsigned(start, countBytes); left > 0; left--, entry += 4 + 2 * offsetBytes) {
      const type = FIELD_TYPES[unsigned(entry + 2, 2)];
      if (!type) continue;
      const length = unsigned(entry + 4, offsetBytes) * storedBytes(type);
      const value = entry + 4 + offsetBytes;
      const data = within(length > offsetBytes ? unsigned(value, offsetBytes) : value, length);
      directory.fields.set(unsigned(entry, 2), { type, data });
    }
    directories.set(start, directory);
    start = unsigned(entry, offsetBytes);
  }
  return [...directories.values()];
}
