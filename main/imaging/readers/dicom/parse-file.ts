import dicomParser, { type ByteStream, type DataSet, type Element } from 'dicom-parser';
import { textAt } from '../../bytes.ts';
import { inflatedSize, inflateStart } from '../../codecs/inflate.ts';
import { checkSize, damaged, truncated } from '../../refusals.ts';
import { emptyDataSet } from './data-set.ts';
import { BIG_ENDIAN, DEFLATED, EXPLICIT, IMPLICIT } from './transfer-syntax.ts';

export interface DicomFile {
  syntaxUid: string;
  /** The elements up to the pixel data. */
  dataSet: DataSet;
  pixelData?: Element;
}

export const FLOAT_PIXELS = 'x7fe00008';
export const DOUBLE_PIXELS = 'x7fe00009';
const PIXEL_TAGS = [FLOAT_PIXELS, DOUBLE_PIXELS, 'x7fe00010'];

/** Enough of a deflated file to hold all but the longest headers. */
const HEADER_BYTES = 4 << 20;

function parseMeta(bytes: Uint8Array): { syntaxUid: string; start: number } {
  const magic = [128, 0].find((position) => textAt(bytes, position, 4) === 'DICM');
  const stream = streamOf(bytes, magic === undefined ? 0 : magic + 4, true);
  const meta = emptyDataSet(stream);
  while (textAt(bytes, stream.position, 2) === '\x02\0') {
    const element = readElement(stream, hasVr(bytes, stream.position));
    meta.elements[element.tag] = element;
  }
  const start = stream.position;
  return { syntaxUid: meta.string('x00020010') || guessSyntax(bytes, start), start };
}

export async function parseFile(bytes: Uint8Array): Promise<DicomFile> {
  const { syntaxUid, start } = parseMeta(bytes);
  if (syntaxUid === DEFLATED) return { syntaxUid, ...(await parseDeflated(bytes.subarray(start))) };
  return { syntaxUid, ...parseDataSet(streamOf(bytes, start, syntaxUid !== BIG_ENDIAN)) };
}

/** The elements up to `lastTag`, from the first bytes of a file. Throws if those are too few. */
export async function parseBeginning(bytes: Uint8Array, lastTag: string): Promise<DataSet> {
  const { syntaxUid, start } = parseMeta(bytes);
  const stream =
    syntaxUid === DEFLATED
      ? streamOf(await inflateStart(bytes.subarray(start), 'raw', HEADER_BYTES), 0, true)
      : streamOf(bytes, start, syntaxUid !== BIG_ENDIAN);
  const dataSet = emptyDataSet(stream);
  const isExplicit = hasVr(dataSet.byteArray, stream.position);
  while (dicomParser.readTag(stream) <= lastTag) {
    stream.seek(-4);
    const element = readElement(stream, isExplicit);
    dataSet.elements[element.tag] = element;
  }
  return dataSet;
}

function guessSyntax(bytes: Uint8Array, start: number): string {
  if (!hasVr(bytes, start)) return IMPLICIT;
  return bytes[start] < bytes[start + 1] ? BIG_ENDIAN : EXPLICIT;
}

function hasVr(bytes: Uint8Array, element: number): boolean {
  return /^[A-Z]{2}$/.test(textAt(bytes, element + 4, 2));
}

/** Inflates no further than the pixels that the header declares, once they pass the limits. */
async function parseDeflated(deflated: Uint8Array): Promise<Omit<DicomFile, 'syntaxUid'>> {
  const size = await inflatedSize([deflated], 'raw');
  const parseStart = async (length: number): Promise<Omit<DicomFile, 'syntaxUid'>> =>
    parseDataSet(streamOf(await inflateStart(deflated, 'raw', Math.min(length, size)), 0, true));
  const header = await parseStart(HEADER_BYTES).catch(() => undefined);
  if (!header?.pixelData) return parseStart(size);

  const [samples, height, width, bits] = ['0002', '0010', '0011', '0100'].map(
    (element) => header.dataSet.uint16(`x0028${element}`) ?? 1,
  );
  const frames = header.dataSet.intString('x00280008') || 1;
  checkSize({ width, height }, samples * Math.ceil(bits / 8), frames);
  const pixelBytes = Math.ceil((width * height * samples * frames * bits) / 8);
  return parseStart(header.pixelData.dataOffset + pixelBytes);
}

function parseDataSet(stream: ByteStream): Omit<DicomFile, 'syntaxUid'> {
  const dataSet = emptyDataSet(stream);
  // Some files name one kind of VR and use the other, so the first element decides.
  const isExplicit = hasVr(dataSet.byteArray, stream.position);
  while (stream.position < dataSet.byteArray.length) {
    const element = readElement(stream, isExplicit);
    if (PIXEL_TAGS.includes(element.tag)) return { dataSet, pixelData: element };
    if (element.tag === 'x00000000' && element.length === 0) break;
    dataSet.elements[element.tag] = element;
  }
  return { dataSet };
}

/** Leaves the value of pixel data unread, as dicom-parser overlooks a cut there. */
function readElement(stream: ByteStream, isExplicit: boolean): Element {
  const { length } = stream.byteArray;
  if (stream.position + 8 > length) throw truncated('its header');
  const tag = dicomParser.readTag(stream);
  stream.seek(-4);
  const stopAt = PIXEL_TAGS.includes(tag) ? tag : undefined;
  try {
    const element = isExplicit
      ? dicomParser.readDicomElementExplicit(stream, [], stopAt)
      : dicomParser.readDicomElementImplicit(stream, stopAt);
    if (stream.position <= length) return element;
  } catch (error) {
    const isPastEnd = stream.position + 12 > length || /maxP ?osition/.test(String(error));
    if (!isPastEnd) throw damaged('its DICOM header cannot be read');
  }
  throw truncated('its header');
}

function streamOf(bytes: Uint8Array, start: number, littleEndian: boolean): ByteStream {
  if (start >= bytes.length) throw truncated('its header');
  const { littleEndianByteArrayParser: little, bigEndianByteArrayParser: big } = dicomParser;
  const stream = new dicomParser.ByteStream(littleEndian ? little : big, bytes, start);
  // V8 expects a closure that is set here to live long, and would keep each file in memory with it.
  stream.readFixedString = readWithLongVrs;
  return stream;
}

/** dicom-parser predates the 64-bit VRs, whose lengths are laid out like that of OB. */
function readWithLongVrs(this: ByteStream, length: number): string {
  const text = dicomParser.ByteStream.prototype.readFixedString.call(this, length);
  return text.replace(/^[OSU]V$/, 'OB');
}
