import type { Size } from '../../raster/frame.ts';

const MOST_SAMPLES = 2 ** 13;

/** A set of cells: 1 for each that belongs to it, in reading order. */
export type Area = Uint8Array;

export function areaWhere({ width, height }: Size, holds: (cell: number) => unknown): Area {
  const area = new Uint8Array(width * height);
  for (let i = 0; i < area.length; i++) if (holds(i)) area[i] = 1;
  return area;
}

export function sizeOf(area: Area): number {
  let size = 0;
  for (let i = 0; i < area.length; i++) size += area[i];
  return size;
}

/** The quantiles of the finite values within an area, from an even sample of a large one. */
export function quantilesOf(values: ArrayLike<number>, area: Area): (share: number) => number {
  const every = Math.ceil(sizeOf(area) / MOST_SAMPLES);
  const kept = new Float64Array(MOST_SAMPLES);
  let count = 0;
  for (let i = 0, seen = 0; i < area.length; i++) {
    if (area[i] && seen++ % every === 0 && Number.isFinite(values[i])) kept[count++] = values[i];
  }
  const sorted = kept.subarray(0, count).sort();
  return (share) => (count > 0 ? sorted[Math.round(share * (count - 1))] : NaN);
}

/** All within `radius` cells of the area, by two sweeps of a chamfer distance. */
export function grow(size: Size, area: Area, radius: number): Area {
  const { width, height } = size;
  const stride = width + 2;
  const distance = new Float32Array(stride * (height + 2)).fill(Infinity);
  const grown = new Uint8Array(area.length);
  for (const way of [1, -1]) {
    for (let row = 0; row < height; row++) {
      const y = way > 0 ? row : height - 1 - row;
      for (let column = 0; column < width; column++) {
        const x = way > 0 ? column : width - 1 - column;
        const at = (y + 1) * stride + x + 1;
        const behind = at - way * stride;
        const straight = Math.min(distance[at - way], distance[behind]) + 1;
        const diagonal = Math.min(distance[behind - 1], distance[behind + 1]) + Math.SQRT2;
        distance[at] = area[y * width + x] ? 0 : Math.min(distance[at], straight, diagonal);
        grown[y * width + x] = distance[at] <= radius ? 1 : 0;
      }
    }
  }
  return grown;
}

export const outside = (area: Area): Area => area.map((inside) => 1 - inside);

export const shrink = (size: Size, area: Area, radius: number): Area =>
  outside(grow(size, outside(area), radius));

export function rimOf(size: Size): Area {
  const { width, height } = size;
  const isOnRim = (i: number): boolean =>
    i < width || i >= width * (height - 1) || i % width === 0 || i % width === width - 1;
  return areaWhere(size, isOnRim);
}

/** The cells of each part of an area that hangs together by its sides. */
export function piecesOf({ width }: Size, area: Area): number[][] {
  const unseen = area.slice();
  const pieces: number[][] = [];
  for (let seed = unseen.indexOf(1); seed >= 0; seed = unseen.indexOf(1, seed)) {
    const piece: number[] = [];
    const visit = (cell: number): void => {
      if (!unseen[cell]) return;
      unseen[cell] = 0;
      piece.push(cell);
    };
    visit(seed);
    for (const cell of piece) {
      if (cell % width > 0) visit(cell - 1);
      if (cell % width < width - 1) visit(cell + 1);
      if (cell >= width) visit(cell - width);
      if (cell + width < area.length) visit(cell + width);
    }
    pieces.push(piece);
  }
  return pieces;
}

export function areaOf({ width, height }: Size, pieces: number[][]): Area {
  const area = new Uint8Array(width * height);
  for (const piece of pieces) for (const cell of piece) area[cell] = 1;
  return area;
}

/** The pieces of an area that have a cell in `other`. */
export function touching(size: Size, area: Area, other: Area): Area {
  return areaOf(
    size,
    piecesOf(size, area).filter((piece) => piece.some((cell) => other[cell])),
  );
}
