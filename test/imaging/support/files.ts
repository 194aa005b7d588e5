import { crc32, deflateSync } from 'node:zlib';
import { inRows, packBits, toBytes } from './numbers.ts';

export function buildNpy(descriptor, shape, data, { fortran = false, version = 1 } = {}) {
  const order = fortran ? 'True' : 'False';
  const text = `{'descr': '${descriptor}', 'fortran_order': ${order}, 'shape': (${shape},), }\n`;
  return Buffer.concat([
    Buffer.from([0x93, ...Buffer.from('NUMPY'), version, 0]),
    toBytes((version === 1 ? Uint16Array : Uint32Array).of(text.length)),
    Buffer.from(text),
    toBytes(data, descriptor.startsWith('>')),
  ]);
}

/** The Adam7 pass of each pixel of an 8 × 8 tile. */
const ADAM7 = '16462646 77777777 56565656 77777777 36463646 77777777 56565656 77777777'.split(' ');

/** `compressed` stands in for the samples. */
export function buildPng({ width, height, depth, colourType = 0, ...content }) {
  const { samples, interlaced = false, palette, compressed } = content;
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    const word = (value) => toBytes(Uint32Array.of(value), true);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  const filteredRows = () => {
    const rows = inRows(inRows(samples, samples.length / (width * height)), width);
    const inPass = (pass) =>
      rows.map((row, y) => row.filter((_, x) => ADAM7[y % 8][x % 8] === pass));
    return (interlaced ? [...'1234567'].flatMap(inPass) : rows)
      .filter((row) => row.length > 0)
      .flatMap((row) => [Buffer.of(0), packBits(row.flat(), depth)]);
  };
  const size = toBytes(Uint32Array.of(width, height), true);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.of(...size, depth, colourType, 0, 0, Number(interlaced))),
    ...(palette ? [chunk('PLTE', Buffer.from(palette))] : []),
    chunk('IDAT', compressed ?? deflateSync(Buffer.concat(filteredRows()))),
    chunk('IEND', Buffer.of()),
  ]);
}

/** A page is `{ blocks, tags }`, its tags by number. A value is numbers, or text. */
export function buildTiff(pages, { bigEndian = false, bigTiff = false } = {}) {
  const shorts = (...values) => toBytes(Uint16Array.from(values), bigEndian);
  const offset = (value) =>
    toBytes(bigTiff ? BigUint64Array.of(BigInt(value)) : Uint32Array.of(value), bigEndian);
  const slot = offset(0).length;
  const order = Buffer.from(bigEndian ? 'MM' : 'II');
  let file = Buffer.concat([order, bigTiff ? shorts(43, 8, 0) : shorts(42), offset(0)]);
  const append = (bytes) => (file = Buffer.concat([file, bytes])).length - bytes.length;

  let link = slot;
  for (const { blocks, tags } of pages) {
    const [offsets, lengths] = 322 in tags ? [324, 325] : [273, 279];
    const all = { [offsets]: blocks.map(append), [lengths]: blocks.map((b) => b.length), ...tags };
    const entries = Object.entries(all).map(([tag, value]) => {
      const isText = typeof value === 'string';
      const values = isText ? Buffer.from(value) : Uint32Array.from([value].flat());
      const data = toBytes(values, bigEndian);
      const field = data.length > slot ? offset(append(data)) : Buffer.concat([data], slot);
      return Buffer.concat([shorts(tag, isText ? 2 : 4), offset(values.length), field]);
    });
    const count = bigTiff ? offset(entries.length) : shorts(entries.length);
    const start = append(Buffer.concat([count, ...entries, offset(0)]));
    file.set(offset(start), link);
    link = file.length - slot;
  }
  return file;
}

export function buildNifti({ version = 1, bigEndian = false, dims, datatype, data, ...fields }) {
  const { pixdim = [1, 1], units = 2, slope = 0, intercept = 0 } = fields;
  const size = version === 1 ? 348 : 540;
  const header = Buffer.alloc(size + 4);
  const put = (position, numbers) => header.set(toBytes(numbers, bigEndian), position);
  put(0, Int32Array.of(size));
  if (version === 1) {
    put(40, Int16Array.of(dims.length, ...dims));
    put(70, Int16Array.of(datatype));
    put(80, Float32Array.from(pixdim));
    put(108, Float32Array.of(size + 4, slope, intercept));
    put(123, Uint8Array.of(units));
    header.write('n+1', 344);
  } else {
    header.write('n+2\0\r\n\x1a\n', 4);
    put(12, Int16Array.of(datatype));
    put(16, BigInt64Array.from([dims.length, ...dims], BigInt));
    put(112, Float64Array.from(pixdim));
    put(168, BigInt64Array.of(BigInt(size + 4)));
    put(176, Float64Array.of(slope, intercept));
    put(500, Int32Array.of(units));
  }
  return Buffer.concat([header, toBytes(data, bigEndian)]);
}

/** `rows` are bytes in the order stored, and `palette` is blue, green, red and 0 in turn. */
export function buildBmp({ width, height, depth, rows, palette = [], headerBytes = 40 }) {
  const header = Buffer.alloc(14 + headerBytes);
  header.write('BM');
  const start = header.length + palette.length;
  header.set(toBytes(Int32Array.of(start, headerBytes, width, height, 1 + (depth << 16))), 10);
  header.writeUInt32LE(palette.length / 4, 46);
  const padded = rows.map((row) =>
    Buffer.concat([Buffer.from(row)], 4 * Math.ceil(row.length / 4)),
  );
  return Buffer.concat([header, Buffer.from(palette), ...padded]);
}
