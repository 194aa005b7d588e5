import type { Parameters, Settings } from '../parameters.ts';
import type { Shape } from '../regions/shape.ts';

/** Says why no flags can stand for something, as the end of "…, as". */
export class NoFlags extends Error {}

export const flagOf = (name: string): string =>
  `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export const flag = (name: string, value: string | number | null | undefined): string[] =>
  value === null || value === undefined ? [] : [flagOf(name), String(value)];

/** A name that starts with a dash would be read as a flag. */
export const fileWord = (name: string): string => (name.startsWith('-') ? `./${name}` : name);

/** Defaults are spelt out too, since a later version may have others. */
export function settingFlags(settings: Settings, parameters: Parameters): string[] {
  const given = Object.entries(settings).filter(([, value]) => value !== null);
  if (given.some(([name]) => !Object.hasOwn(parameters, name))) {
    throw new NoFlags('it has a setting that this version does not know');
  }
  const ignored = given.map(([name]) => parameters[name].replaces);
  return given.flatMap(([name, value]) => {
    if (ignored.includes(name)) return [];
    if (typeof value !== 'object' || Array.isArray(value)) return flag(name, String(value));
    throw new NoFlags('it holds a picture');
  });
}

export function shapeFlags(shape: Shape): string[] {
  if (shape.kind === 'mask') throw new NoFlags('its region is a stored mask');
  if (shape.kind === 'polygon') return flag('polygon', shape.points.flat().join());
  const { kind, x, y, width, height } = shape;
  return flag(kind === 'ellipse' ? 'ellipse' : 'roi', [x, y, width, height].join());
}
