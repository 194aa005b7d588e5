import { deflateRawSync } from 'node:zlib';

export const SYNTAX = {
  implicit: '1.2.840.10008.1.2',
  explicit: '1.2.840.10008.1.2.1',
  deflated: '1.2.840.10008.1.2.1.99',
  bigEndian: '1.2.840.10008.1.2.2',
  rle: '1.2.840.10008.1.2.5',
  jpeg: '1.2.840.10008.1.2.4.50',
  jpegLossless: '1.2.840.10008.1.2.4.57',
  jpegLs: '1.2.840.10008.1.2.4.80',
  jpeg2000: '1.2.840.10008.1.2.4.90',
  htJpeg2000: '1.2.840.10008.1.2.4.201',
};

/** An invented patient. None of these values may show up in anything stored or printed. */
export const PATIENT_TAGS = {
  '00080018': ['UI', '2.25.987654321987654321'],
  '00080020': ['DA', '20190317'],
  '00080050': ['SH', 'ACC5550199'],
  '00080080': ['LO', 'Saint Quillon Infirmary'],
  '00080090': ['PN', 'Marrowby^Ignatius'],
  '00081030': ['LO', 'Follow-up of Mrs Zephyrine'],
  '00090010': ['LO', 'PRIVATE ZEPHYRINE'],
  '00100010': ['PN', 'Zephyrine^Odalys'],
  '00100020': ['LO', 'MRN7741203'],
  '00100030': ['DA', '19570824'],
  '0018700a': ['SH', 'PLATE99172'],
  '00204000': ['LT', 'Lives at 12 Quillon Row'],
};

const UNDEFINED_LENGTH = 0xffffffff;
const LONG_VRS = ['OB', 'OD', 'OF', 'OV', 'OW', 'SQ', 'UN', 'UT'];

/**
 * A DICOM file. Its depth and sign follow the type of `pixels`, which holds every frame.
 * `fragments` stands in for the pixels under a compressed `syntax`; with neither there are none.
 * `tags` adds or replaces elements, as `{ '00280030': ['DS', '0.1\\0.1'] }`, and null removes one.
 * A value is text, a typed array, numbers for US and SS, or a list of such tags for SQ.
 */
export function buildDicom({
  width,
  height,
  pixels = undefined,
  fragments = undefined,
  frames = 1,
  photometric = 'MONOCHROME2',
  syntax = SYNTAX.explicit,
  preamble = true,
  tags = {},
}) {
  const bits = 8 * (pixels?.BYTES_PER_ELEMENT ?? 2);
  const elements = {
    '00080016': ['UI', '1.2.840.10008.5.1.4.1.1.7'],
    '00080060': ['CS', 'OT'],
    '00280002': ['US', /^(RGB|YBR)/.test(photometric) ? 3 : 1],
    '00280004': ['CS', photometric],
    '00280008': ['IS', String(frames)],
    '00280010': ['US', height],
    '00280011': ['US', width],
    '00280100': ['US', bits],
    '00280101': ['US', bits],
    '00280102': ['US', bits - 1],
    '00280103': ['US', pixels?.constructor.name.startsWith('Int') ? 1 : 0],
    ...(pixels && !fragments && pixelElement(pixels)),
    ...tags,
  };
  const coding = { explicit: syntax !== SYNTAX.implicit, big: syntax === SYNTAX.bigEndian };
  const body = Buffer.concat([encodeAll(elements, coding), ...encapsulate(fragments)]);
  if (!preamble) return body;
  return Buffer.concat([
    Buffer.alloc(128),
    Buffer.from('DICM'),
    encodeAll({ '00020010': ['UI', syntax] }, { explicit: true }),
    syntax === SYNTAX.deflated ? deflateRawSync(body) : body,
  ]);
}

function pixelElement(pixels) {
  if (pixels instanceof Float32Array) return { '7fe00008': ['OF', pixels] };
  if (pixels instanceof Float64Array) return { '7fe00009': ['OD', pixels] };
  return { '7fe00010': [pixels.BYTES_PER_ELEMENT === 1 ? 'OB' : 'OW', pixels] };
}

function encapsulate(fragments) {
  if (!fragments) return [];
  const items = [new Uint8Array(), ...fragments].map((fragment) => padded(fragment, 0));
  return [
    lead('7fe00010', 'OB', UNDEFINED_LENGTH, { explicit: true }),
    ...items.flatMap((item) => [lead('fffee000', '', item.length, {}), item]),
    lead('fffee0dd', '', 0, {}),
  ];
}

function encodeAll(elements, coding) {
  const tags = Object.keys(elements).filter((tag) => elements[tag]);
  return Buffer.concat(
    tags.sort().flatMap((tag) => {
      const [vr, value] = elements[tag];
      const bytes = encodeValue(vr, value, coding);
      return [lead(tag, vr, bytes.length, coding), bytes];
    }),
  );
}

function encodeValue(vr, value, coding) {
  if (typeof value === 'string') return padded(Buffer.from(value), vr === 'UI' ? 0 : 0x20);
  if (ArrayBuffer.isView(value)) return padded(ordered(value, coding), 0);
  if (vr !== 'SQ') return ordered(Uint16Array.from([value].flat()), coding);
  const items = value.map((item) => encodeAll(item, coding));
  const itemLead = ({ length }) => lead('fffee000', '', length, { big: coding.big });
  return Buffer.concat(items.flatMap((item) => [itemLead(item), item]));
}

function lead(tag, vr, length, coding) {
  const halves = [tag.slice(0, 4), tag.slice(4)].map((half) => parseInt(half, 16));
  const isShort = coding.explicit && !LONG_VRS.includes(vr);
  return Buffer.concat([
    ordered(Uint16Array.from(halves), coding),
    Buffer.from(coding.explicit ? vr.padEnd(isShort ? 2 : 4, '\0') : ''),
    ordered((isShort ? Uint16Array : Uint32Array).of(length), coding),
  ]);
}

function ordered(numbers, { big }) {
  const bytes = Buffer.from(new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength));
  const bits = 8 * numbers.BYTES_PER_ELEMENT;
  return big && bits > 8 ? bytes[`swap${bits}`]() : bytes;
}

function padded(bytes, filler) {
  return Buffer.concat([bytes, Buffer.alloc(bytes.length % 2, filler)]);
}
