import dicomParser, { type ByteArrayParser, type ByteStream, type DataSet } from 'dicom-parser';

/** dicom-parser exports this class, but declares only its interface. */
const { DataSet: DataSetClass } = dicomParser as unknown as {
  DataSet: new (parser: ByteArrayParser, bytes: Uint8Array, elements: object) => DataSet;
};

export function emptyDataSet({ byteArrayParser, byteArray }: ByteStream): DataSet {
  return new DataSetClass(byteArrayParser, byteArray, {});
}

export function isLittleEndian(dataSet: DataSet): boolean {
  return dataSet.byteArrayParser === dicomParser.littleEndianByteArrayParser;
}

export function hasValue(dataSet: DataSet, tag: string): boolean {
  return tag in dataSet.elements && dataSet.elements[tag].length > 0;
}

export function valueBytes(dataSet: DataSet, tag: string): Uint8Array {
  if (!hasValue(dataSet, tag)) return new Uint8Array();
  const { dataOffset, length } = dataSet.elements[tag];
  return dataSet.byteArray.subarray(dataOffset, dataOffset + length);
}

/** The values of a decimal or integer string. One that is not wholly a number is NaN. */
export function decimals(dataSet: DataSet | undefined, tag: string): number[] {
  const text = dataSet?.string(tag);
  return text ? text.split('\\').map((value) => (value.trim() ? Number(value) : NaN)) : [];
}

export function items(dataSet: DataSet | undefined, tag: string): DataSet[] {
  if (!dataSet || !hasValue(dataSet, tag)) return [];
  const element = dataSet.elements[tag];
  // A program that does not know a sequence passes it on as UN, with implicit VR inside.
  if (!element.items) {
    const parser = dicomParser.littleEndianByteArrayParser;
    const stream = new dicomParser.ByteStream(parser, dataSet.byteArray, element.dataOffset);
    dicomParser.readSequenceItemsImplicit(stream, element);
  }
  return (element.items ?? []).flatMap((item) => item.dataSet ?? []);
}

const PER_FRAME_GROUPS = 'x52009230';
const SHARED_GROUPS = 'x52009229';

/** A functional group of an enhanced image: the frame's own, or else the one that frames share. */
export function functionalGroup(dataSet: DataSet, tag: string, frame: number): DataSet | undefined {
  const perFrame = dataSet.elements[PER_FRAME_GROUPS]?.items;
  const own = perFrame ? perFrame[frame]?.dataSet : items(dataSet, PER_FRAME_GROUPS)[frame];
  return items(own, tag)[0] ?? items(items(dataSet, SHARED_GROUPS)[0], tag)[0];
}
