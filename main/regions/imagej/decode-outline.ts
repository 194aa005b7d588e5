// The layout is that of ImageJ's `ij.io.RoiDecoder`. Every number is big endian.
import type { Box } from '#shared/regions/shape.ts';
import { damaged, truncated } from '../../imaging/refusals.ts';
import type { Spend } from './allowance.ts';
import { asKept, flatten, rotatedEllipse, rotatedRectangle, roundedRectangle } from './curves.ts';
import type { Point } from './curves.ts';
import { closedSpline, type Tool } from './spline.ts';

export type Outline =
  | { kind: 'rectangle' | 'ellipse'; box: Box }
  /** Filled together by the even-odd rule, so a ring within another is a hole. */
  | { kind: 'rings'; rings: Point[][] }
  | { kind: 'no-area'; what: string };

export const HEADER_BYTES = 64;

const AT = { version: 4, type: 6, box: 8, count: 16, floats: 18, pathLength: 36, subtype: 48 };
const [OPTIONS_AT, PARAMETER_AT, CORNER_AT] = [50, 52, 54];
const [RECTANGLE, OVAL] = [1, 2];
const TOOLS: Partial<Record<number, Tool>> = { 0: 'polygon', 7: 'freehand', 8: 'wand' };
const [ELLIPSE, ROTATED_RECTANGLE] = [3, 5];
const [SPLINE_FIT, SUB_PIXEL] = [1, 128];

const TYPES_WITHOUT_AREA: Partial<Record<number, string>> = {
  3: 'a straight line',
  4: 'a freehand line',
  5: 'a segmented line',
  6: 'an empty selection',
  9: 'an angle',
  10: 'a point selection',
};
const ANNOTATIONS: Partial<Record<number, string>> = {
  1: 'a text label',
  2: 'an arrow',
  4: 'an overlaid picture',
};

/** The points that follow each step of a composite's path: move, line, quadratic, cubic, close. */
const STEP_POINTS: (number | undefined)[] = [1, 1, 2, 3, 0];
const FARTHEST = 2 ** 17;

function floatAt(view: DataView, offset: number): number {
  if (offset + 4 > view.byteLength) throw truncated('its outline');
  const value = view.getFloat32(offset);
  if (Math.abs(value) <= FARTHEST) return value;
  throw damaged('a coordinate is not a number, or lies far beyond any image');
}

/** Below −5000, ImageJ takes a coordinate for an unsigned one. */
function shortAt(view: DataView, offset: number): number {
  return view.getInt16(offset) < -5000 ? view.getUint16(offset) : view.getInt16(offset);
}

function compositeRings(view: DataView, spend: Spend): Point[][] {
  const end = HEADER_BYTES + 4 * view.getInt32(AT.pathLength);
  if (end > view.byteLength) throw truncated('its outline');
  const rings: Point[][] = [];
  for (let offset = HEADER_BYTES; offset < end;) {
    const step = view.getFloat32(offset);
    const length = STEP_POINTS[step];
    const ring = step === 0 ? rings[rings.push([]) - 1] : rings.at(-1);
    if (length === undefined || !ring || offset + 4 + 8 * length > end) {
      throw damaged('the path of its composite shape cannot be followed');
    }
    const points = Array.from({ length }, (_, i): Point => [
      floatAt(view, offset + 4 + 8 * i),
      floatAt(view, offset + 8 + 8 * i),
    ]);
    if (length === 0) points.push(ring[0]);
    const added = length > 1 ? flatten([ring[ring.length - 1], ...points]) : points;
    spend(added.length);
    ring.push(...added);
    offset += 4 + 8 * length;
  }
  return rings;
}

/** All x, then all y, from the box's corner. With sub-pixel resolution, floats follow likewise. */
function vertices(view: DataView, box: Box, isSubPixel: boolean, spend: Spend): Point[] {
  const length = view.getUint16(AT.count) || view.getUint32(AT.floats);
  if (HEADER_BYTES + length * (isSubPixel ? 12 : 4) > view.byteLength) {
    throw truncated('its outline');
  }
  spend(length);
  const coordinate = (i: number, corner: number): number =>
    isSubPixel
      ? floatAt(view, HEADER_BYTES + 4 * (length + i))
      : corner + Math.max(shortAt(view, HEADER_BYTES + 2 * i), 0);
  return Array.from({ length }, (_, i) => [coordinate(i, box.x), coordinate(length + i, box.y)]);
}

function boxOf(view: DataView, isSubPixel: boolean): Box {
  if (isSubPixel) {
    const [x, y, width, height] = [0, 4, 8, 12].map((i) => floatAt(view, AT.floats + i));
    // ImageJ keeps the fractions for drawing, but measures this box.
    const [left, top] = [x, y].map((value) => Math.trunc(value) + 0);
    return { x: left, y: top, width: Math.ceil(width), height: Math.ceil(height) };
  }
  const [y, x, bottom, right] = [0, 2, 4, 6].map((i) => shortAt(view, AT.box + i));
  return { x, y, width: right - x, height: bottom - y };
}

export function decodeOutline(view: DataView, spend: Spend): Outline {
  const [version, subtype] = [view.getInt16(AT.version), view.getInt16(AT.subtype)];
  const [type, options] = [view.getUint8(AT.type), view.getUint16(OPTIONS_AT)];
  const isSubPixel = version >= 222 && (options & SUB_PIXEL) !== 0;
  const ring = (points: Point[]): Outline => {
    spend(points.length);
    return { kind: 'rings', rings: [points] };
  };
  if (view.getInt32(AT.pathLength) > 0 && type === RECTANGLE) {
    return { kind: 'rings', rings: compositeRings(view, spend) };
  }
  const what = ANNOTATIONS[subtype] ?? TYPES_WITHOUT_AREA[type];
  if (what) return { kind: 'no-area', what };

  if (type === RECTANGLE || type === OVAL) {
    const box = boxOf(view, isSubPixel && version >= 223);
    if (box.width < 1 || box.height < 1) return { kind: 'no-area', what: 'an empty selection' };
    const corner = type === RECTANGLE ? shortAt(view, CORNER_AT) : 0;
    if (corner > 0) return ring(roundedRectangle(box, corner));
    return { kind: type === OVAL ? 'ellipse' : 'rectangle', box };
  }
  const tool = TOOLS[type];
  if (!tool) throw damaged('its type of region is unknown');
  if (tool === 'freehand' && (subtype === ELLIPSE || subtype === ROTATED_RECTANGLE)) {
    const [x1, y1, x2, y2] = [0, 4, 8, 12].map((i) => floatAt(view, AT.floats + i));
    const parameter = floatAt(view, PARAMETER_AT);
    return subtype === ELLIPSE
      ? ring(rotatedEllipse([x1, y1], [x2, y2], Math.min(Math.max(parameter, 0), 1)))
      : ring(rotatedRectangle([x1, y1], [x2, y2], parameter));
  }
  const points = asKept(vertices(view, boxOf(view, false), isSubPixel, spend));
  const isSpline = version >= 218 && (options & SPLINE_FIT) !== 0 && points.length > 2;
  return isSpline ? ring(closedSpline(points, tool)) : { kind: 'rings', rings: [points] };
}
