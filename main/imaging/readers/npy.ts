import { textAt, viewOf } from '../bytes.ts';
import { ALPHA_NOTE, frameOf, keepChannels } from '../channels.ts';
import { decodedBytes, numberType, readNumbers, storedBytes, type NumberType } from '../numbers.ts';
import { headerOf, type OpenImage } from '../opened-image.ts';
import { checkSize, damaged, truncated, unsupported } from '../refusals.ts';

const KINDS: Record<string, string> = { b: 'uint', u: 'uint', i: 'int', f: 'float' };

interface StoredArray {
  type: NumberType;
  littleEndian: boolean;
  fortranOrder: boolean;
  shape: number[];
  data: Uint8Array;
}

export function open(bytes: Uint8Array): OpenImage {
  const array = parseArray(bytes);
  const { type, shape } = array;
  const couldBeColour = shape.length === 3 && (shape[2] === 3 || shape[2] === 4);
  const isColour = couldBeColour && (type === 'uint8' || type === 'uint16');
  const stored = isColour ? shape[2] : 1;
  const axes = isColour ? shape.slice(0, 2) : shape;
  const size = { width: axes.at(-1) ?? 1, height: axes.at(-2) ?? 1 };
  const frames = axes.slice(0, -2).reduce((product, length) => product * length, 1);
  checkSize(size, stored * decodedBytes(type), frames);
  const frameBytes = size.width * size.height * stored * storedBytes(type);
  if (array.data.length < frames * frameBytes) throw truncated();

  const notes: string[] = [];
  if (couldBeColour) {
    const reading = isColour
      ? 'one colour image, as it holds 8- or 16-bit unsigned integers'
      : 'a stack of frames. Save it as uint8 or uint16 if it is one colour image';
    notes.push(`The array of shape (${shape.join(', ')}) is read as ${reading}.`);
  }
  if (stored === 4) notes.push(ALPHA_NOTE);
  const photometric = isColour ? 'RGB' : 'MONOCHROME2';
  const bitsStored = 8 * storedBytes(type);
  return {
    header: headerOf({ format: 'npy', ...size, frames, photometric, bitsStored, notes }),
    async frame(index) {
      const data = array.fortranOrder
        ? gatherFortran(array, index * frameBytes, frameBytes)
        : array.data.subarray(index * frameBytes, (index + 1) * frameBytes);
      const samples = readNumbers(data, type, array.littleEndian);
      return frameOf(size, keepChannels(samples, stored, Math.min(stored, 3)));
    },
  };
}

/** The header is a Python dictionary, as `numpy.lib.format` describes. */
function parseArray(bytes: Uint8Array): StoredArray {
  if (bytes.length < 12) throw truncated('its header');
  const version = bytes[6];
  if (version < 1 || version > 3) throw unsupported(`.npy version ${version}`, 'Use numpy.save.');
  const view = viewOf(bytes);
  const start = version === 1 ? 10 : 12;
  const length = version === 1 ? view.getUint16(8, true) : view.getUint32(8, true);
  if (start + length > bytes.length) throw truncated('its header');

  const text = textAt(bytes, start, length).replaceAll('"', "'");
  const order = /'fortran_order'\s*:\s*(True|False)/.exec(text);
  const shape = /'shape'\s*:\s*\(([\d\s,L]*)\)/.exec(text);
  if (!order || !shape) throw damaged('its NumPy header gives no shape or no order');
  const descriptor = /'descr'\s*:\s*'([<>|=]?)([buif])(\d+)'/.exec(text);
  const type = descriptor && numberType(KINDS[descriptor[2]], 8 * Number(descriptor[3]));
  if (!descriptor || !type) {
    throw unsupported(
      'arrays of complex numbers, long doubles, text, dates, records or objects',
      'Save an array of real numbers, such as float64.',
    );
  }
  return {
    type,
    littleEndian: descriptor[1] !== '>',
    fortranOrder: order[1] === 'True',
    shape: (shape[1].match(/\d+/g) ?? []).map(Number),
    data: bytes.subarray(start + length),
  };
}

/** The `length` bytes that would lie at `start` if the array were stored in C order. */
function gatherFortran(array: StoredArray, start: number, length: number): Uint8Array {
  const { shape, data } = array;
  const size = storedBytes(array.type);
  const strides = shape.map((_, axis) => shape.slice(0, axis).reduce((a, b) => a * b, size));
  const gathered = new Uint8Array(length);
  for (let to = 0; to < length; to += size) {
    let from = 0;
    for (let axis = shape.length - 1, rest = (start + to) / size; axis >= 0; axis--) {
      const quotient = Math.floor(rest / shape[axis]);
      from += (rest - quotient * shape[axis]) * strides[axis];
      rest = quotient;
    }
    for (let b = 0; b < size; b++) gathered[to + b] = data[from + b];
  }
  return gathered;
}
