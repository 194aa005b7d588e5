import { InvalidArgumentError, Option } from 'commander';
import { parseNumbers } from '#shared/parameters.ts';
import { shapeSchema, type Shape } from '#shared/regions/shape.ts';

export interface ShapeOptions {
  roi?: Shape;
  ellipse?: Shape;
  polygon?: Shape;
  stretch?: Shape;
  mask?: string;
}

function parseBox(kind: 'rectangle' | 'ellipse', text: string): Shape {
  const [x, y, width, height, ...rest] = parseNumbers(text) ?? [];
  const shape = shapeSchema.safeParse({ kind, x, y, width, height });
  if (shape.success && rest.length === 0) return shape.data;
  throw new InvalidArgumentError('Give x,y,w,h in whole pixels, with w and h above 0.');
}

function parsePolygon(text: string): Shape {
  const numbers = parseNumbers(text) ?? [];
  const points = numbers.flatMap((x, i) => (i % 2 === 0 ? [[x, numbers[i + 1]]] : []));
  const shape = shapeSchema.safeParse({ kind: 'polygon', points });
  if (shape.success) return shape.data;
  throw new InvalidArgumentError('Give x,y for each of three or more corners.');
}

function parseStretch(text: string): Shape {
  const [x, width, ...rest] = parseNumbers(text) ?? [];
  const shape = shapeSchema.safeParse({ kind: 'rectangle', x, y: 0, width, height: 1 });
  if (shape.success && rest.length === 0) return shape.data;
  throw new InvalidArgumentError('Give the first sample, from 0, and the number of samples.');
}

export const stretchOption = (): Option =>
  new Option('--stretch <first,count>', 'a part of a signal, from sample 0').argParser(
    parseStretch,
  );

/** The ways to give a region, with any `more`, of which a call may use one. */
export function shapeOptions(...more: Option[]): Option[] {
  const options = [
    new Option('--roi <x,y,w,h>', 'a rectangle, in pixels from the top left, from 0').argParser(
      (text) => parseBox('rectangle', text),
    ),
    new Option('--ellipse <x,y,w,h>', 'the ellipse inside that rectangle').argParser((text) =>
      parseBox('ellipse', text),
    ),
    new Option('--polygon <x,y,...>', 'a polygon, by its corners').argParser(parsePolygon),
    new Option(
      '--mask <FILE>',
      'the non-zero pixels of an image of the same size, or an ImageJ .roi',
    ),
    ...more,
  ];
  return options.map((option, i) => option.conflicts(options.slice(0, i).map((o) => o.name())));
}
