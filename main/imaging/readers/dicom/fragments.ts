import type { DataSet, Element } from 'dicom-parser';
import { textAt, viewOf } from '../../bytes.ts';
import { damaged, truncated } from '../../refusals.ts';

const ITEM = '\xfe\xff\0\xe0';
const END_OF_SEQUENCE = '\xfe\xff\xdd\xe0';
const CODESTREAM_STARTS = ['\xff\xd8\xff', '\xff\x4f\xff\x51', '\0\0\0\x0cjP  '];

/**
 * The fragments of each frame of encapsulated pixel data (PS3.5, A.4). The offset table is often
 * empty and sometimes wrong, so a frame is known by the marker that it starts with.
 */
export function frameFragments(dataSet: DataSet, element: Element, frames: number): Uint8Array[][] {
  if (!element.hadUndefinedLength && textAt(dataSet.byteArray, element.dataOffset, 4) !== ITEM) {
    throw damaged('its transfer syntax says that its pixels are compressed, but they are not');
  }
  const end = element.hadUndefinedLength ? undefined : element.dataOffset + element.length;
  const data = dataSet.byteArray.subarray(element.dataOffset, end);
  const groups: Uint8Array[][] = [];
  const fragments = readItems(data, element.length)
    .slice(1)
    .filter(({ length }) => length > 0);
  for (const fragment of fragments) {
    const start = textAt(fragment, 0, 8);
    const opensFrame = CODESTREAM_STARTS.some((marker) => start.startsWith(marker));
    if (groups.length > 0 && fragments.length > frames && !opensFrame) {
      groups[groups.length - 1].push(fragment);
    } else {
      groups.push([fragment]);
    }
  }
  if (groups.length < frames) {
    throw truncated(`its pixel data, after ${groups.length} of ${frames} frames`);
  }
  if (groups.length > frames)
    throw damaged(`it declares ${frames} frames and holds ${groups.length}`);
  return groups;
}

function readItems(data: Uint8Array, declaredLength: number): Uint8Array[] {
  const items: Uint8Array[] = [];
  for (let position = 0; position !== declaredLength;) {
    if (position + 8 > data.length) throw truncated();
    const tag = textAt(data, position, 4);
    if (tag === END_OF_SEQUENCE) break;
    if (tag !== ITEM) throw damaged('its compressed pixels are not laid out in fragments');
    const end = position + 8 + viewOf(data).getUint32(position + 4, true);
    if (end > data.length) throw truncated();
    items.push(data.subarray(position + 8, end));
    position = end;
  }
  return items;
}
