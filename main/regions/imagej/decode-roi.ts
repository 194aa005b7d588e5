import { HurstError } from '#shared/errors.ts';
import { textAt, viewOf } from '../../imaging/bytes.ts';
import { truncated } from '../../imaging/refusals.ts';
import type { Spend } from './allowance.ts';
import { decodeOutline, HEADER_BYTES, type Outline } from './decode-outline.ts';

/** Each counts from 1, and is 0 if it is not set. */
export interface StackPosition {
  /** In a plain stack. */
  image: number;
  channel: number;
  slice: number;
  time: number;
}

export interface Roi {
  name: string;
  outline: Outline;
  position: StackPosition;
}

const [POSITION_AT, SECOND_HEADER_AT] = [56, 60];
/** Within the second header, which has only grown since it came. */
const AT = { channel: 4, slice: 8, time: 12, name: 16, nameLength: 20, end: 24 };
const LONGEST_NAME = 200;

/** The ROI Manager names a region slice-y-x, and goes by that if no position is set. */
const NUMBERED = /^(\d{4,6})-\d{4,6}-\d{4,6}/;

export const isRoi = (bytes: Uint8Array): boolean => textAt(bytes, 0, 4) === 'Iout';

export const tidyName = (name: string): string =>
  name
    .slice(0, LONGEST_NAME)
    .toWellFormed()
    .replace(/\p{Cc}/gu, ' ')
    .trim();

export function decodeRoi(bytes: Uint8Array, fileName: string, spend: Spend): Roi {
  if (!'Iout'.startsWith(textAt(bytes, 0, 4))) {
    throw new HurstError('unknown-format', 'This is not an ImageJ region.');
  }
  if (bytes.length < HEADER_BYTES) throw truncated('its header');
  const view = viewOf(bytes);
  const outline = decodeOutline(view, spend);
  const second = view.getUint32(SECOND_HEADER_AT);
  if (second > 0 && second + AT.end > bytes.length) throw truncated('its name and position');
  const field = (offset: number): number => (second > 0 ? view.getInt32(second + offset) : 0);

  const [start, length] = [field(AT.name), field(AT.nameLength)];
  const isNamed = start > 0 && length > 0;
  if (isNamed && start + 2 * length > bytes.length) throw truncated('its name');
  const stored = isNamed ? bytes.subarray(start, start + 2 * length) : new Uint8Array();
  const name =
    tidyName(new TextDecoder('utf-16be').decode(stored)) ||
    tidyName(fileName.replace(/^.*[\\/]/s, '').replace(/\.roi$/i, '')) ||
    'Region';

  const [image, channel, slice, time] = [
    view.getInt32(POSITION_AT),
    ...[AT.channel, AT.slice, AT.time].map(field),
  ].map((place) => Math.max(place, 0));
  const named = channel + slice + time === 0 ? Number(NUMBERED.exec(name)?.[1] ?? 0) : 0;
  return { name, outline, position: { image: image || named, channel, slice, time } };
}
