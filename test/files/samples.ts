import { gzipSync } from 'node:zlib';
import { openInput } from '#main/signals/open-input.ts';
import { checkSpace, readSpace } from '#main/spaces/read-space.ts';
import { readValues } from '#main/values/read-values.ts';
import { compress, losslessJpeg, lzw, rleFrame } from '../imaging/support/codestreams.ts';
import { buildBmp, buildNifti, buildNpy, buildPng, buildTiff } from '../imaging/support/files.ts';
import { inRows, scattered } from '../imaging/support/numbers.ts';
import { buildDicom, SYNTAX } from '../support/dicom-builder.ts';

const size = { width: 48, height: 32 };
const pixels = new Uint8Array(48 * 32).map((_, i) => (i % 48) + (i >> 3));
const few = { width: 6, height: 4, pixels: pixels.subarray(0, 24) };
const dicom = (syntax, frame) => buildDicom({ ...size, pixels, syntax, fragments: [frame] });
const coded = async (name) => dicom(SYNTAX[name], await compress(name, { ...size, pixels }));
const nifti = buildNifti({ dims: [6, 2, 2], datatype: 2, data: few.pixels });

const noise = scattered(80, 1000);
const lines = (head, count, line) =>
  [head, ...Array.from({ length: count }, (_, i) => line(i))].join('\r\n');
const TREE = "((a:1,'b c':2e0)x:0.5,[note](d:1,e:1.5):1,f:3);";
const DISTANCES = [0, 1, 2, 1, 0, 1.5, 2, 1.5, 0];
const places = lines('lat,lon,value', 40, (i) => `${4 * i - 80},${noise[i] % 180},${noise[i + 1]}`);

async function asInput(bytes) {
  const { header, frame } = await openInput(bytes);
  for (let index = 0; index < header.frames; index++) await frame(index);
}
const asSpace = async (bytes) => checkSpace(await readSpace({ name: 'space', bytes }));
const asValues = (space, from) => (bytes) =>
  readValues({ file: { name: 'values', bytes }, space, from });

const readBy = (read, files) =>
  Object.entries(files).map(([name, file]) => ({ name, file: Buffer.from(file), read }));

/** A small sound file for each reader and codec, with the function that reads all of it. */
export const SAMPLES = [
  ...readBy(asInput, {
    DICOM: buildDicom(few),
    'deflated DICOM': buildDicom({ ...few, syntax: SYNTAX.deflated }),
    'RLE DICOM': dicom(SYNTAX.rle, rleFrame([Array(12).fill([129, 7]).flat()])),
    'JPEG-LS DICOM': await coded('jpegLs'),
    'JPEG 2000 DICOM': await coded('jpeg2000'),
    'high-throughput JPEG 2000 DICOM': await coded('htJpeg2000'),
    JPEG: await compress('jpeg', { ...size, pixels }),
    'lossless JPEG': losslessJpeg({ ...few, bits: 8, restartRows: 2 }),
    PNG: buildPng({ ...few, depth: 8, samples: [...few.pixels] }),
    TIFF: buildTiff([{ blocks: [lzw(few.pixels)], tags: { 256: 6, 257: 4, 258: 8, 259: 5 } }]),
    NIfTI: nifti,
    'gzipped NIfTI': gzipSync(nifti),
    PGM: `P2 6 4 255\n${few.pixels.join(' ')}\n`,
    BMP: buildBmp({ width: 2, height: 4, depth: 24, rows: inRows([...few.pixels], 6) }),
    NumPy: buildNpy('|u1', [32, 48], pixels),
    'CSV signal': lines('time,"a, b"', 80, (i) => `${i / 4},${noise[i] / 8}`),
    'UTF-16 signal': Buffer.from(
      `\uFEFF${lines('Datum;Wert', 28, (i) => `2020-02-${String(i + 1).padStart(2, '0')};${noise[i]},5`)}`,
      'utf16le',
    ),
  }),
  ...readBy(asSpace, {
    Newick: TREE,
    'edge list': 'from,to,length\na,b,1\nb,c,2.5\nc,a,2\nc,d,1\n',
    'distance matrix': ',a,b,c\na,0,1,2\nb,1,0,1.5\nc,2,1.5,0\n',
    PHYLIP: '3\nalpha 0 1 2\nbeta 1 0 1.5\ngamma 2 1.5 0\n',
    'NumPy matrix': buildNpy('<f8', [3, 3], Float64Array.from(DISTANCES)),
    'list of points': places,
  }),
  ...readBy(asValues('sphere'), { 'table of values at places': places }),
  ...readBy(asValues('tree', { name: 'tree', bytes: Buffer.from(TREE) }), {
    'table of values by name': 'name,value\na,1\nb c,2.5\nd,3\ne,-1\nf,0\n',
  }),
];
