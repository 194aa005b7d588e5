// Zips by hand, without the library that the app uses, and with none of its scruples.
import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib';

/** The entries of a small zip, as [name, bytes]. */
export function unzip(zip) {
  const end = zip.length - 22;
  let at = zip.readUInt32LE(end + 16);
  return Array.from({ length: zip.readUInt16LE(end + 10) }, () => {
    const [name, extra, comment] = [28, 30, 32].map((field) => zip.readUInt16LE(at + field));
    const local = zip.readUInt32LE(at + 42);
    const start = local + 30 + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28);
    const packed = zip.subarray(start, start + zip.readUInt32LE(at + 20));
    const bytes = zip.readUInt16LE(at + 10) === 8 ? inflateRawSync(packed) : packed;
    const entry = [zip.toString('utf8', at + 46, at + 46 + name), bytes];
    at += 46 + name + extra + comment;
    return entry;
  });
}

function fields(...pairs) {
  const parts = pairs.map(([width, value]) => {
    const part = Buffer.alloc(width);
    part.writeUIntLE(value, 0, width);
    return part;
  });
  return Buffer.concat(parts);
}

/** An entry is [name, content, lies], where the lies replace its `size`, `crc`, `flags` or `mode`. */
export function zipOf(entries) {
  const [bodies, list] = [[], []];
  let offset = 0;
  for (const [text, content, lies] of entries) {
    const [name, bytes] = [Buffer.from(text), Buffer.from(content)];
    const packed = deflateRawSync(bytes, { level: 1 });
    const truth = { size: bytes.length, crc: crc32(bytes), flags: 0, mode: 0o100644 };
    const { size, crc, flags, mode } = { ...truth, ...lies };
    // prettier-ignore
    const common = fields(
      [2, 20], [2, flags], [2, 8], [4, 0x210000], [4, crc], [4, packed.length], [4, size],
      [2, name.length], [2, 0],
    );
    bodies.push(Buffer.concat([fields([4, 0x04034b50]), common, name, packed]));
    const tail = fields([6, 0], [4, mode * 2 ** 16], [4, offset]);
    list.push(Buffer.concat([fields([4, 0x02014b50], [2, 0x314]), common, tail, name]));
    offset += bodies.at(-1).length;
  }
  const [directory, count] = [Buffer.concat(list), [2, entries.length]];
  const end = [[4, 0x06054b50], [4, 0], count, count, [4, directory.length], [4, offset], [2, 0]];
  return Buffer.concat([...bodies, directory, fields(...end)]);
}

/** All but the manifest, which holds the time of the export. */
export const contentsOf = (zip) =>
  unzip(zip)
    .filter(([name]) => name !== 'manifest.json')
    .map(([name, bytes]) => [name, bytes.toString('latin1')]);

/** The archive with its first image grown to so many bytes, all alike. */
export function withLargeImage(zip, size) {
  const grow = ([name, bytes]) => {
    if (name === 'pixels/1.bin') return [name, Buffer.alloc(size, 7)];
    if (name !== 'tables/images.jsonl') return [name, bytes];
    return [
      name,
      String(bytes).replace('"width":48,"height":40', `"width":1000,"height":${size / 2000}`),
    ];
  };
  return zipOf(unzip(zip).map(grow));
}
