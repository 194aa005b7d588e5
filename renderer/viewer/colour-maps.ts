import { interpolateCividis, interpolateMagma, interpolateViridis } from 'd3-scale-chromatic';

/** Each gives a CSS colour for a position from 0 to 1. All but grey are perceptually uniform. */
export const COLOUR_MAPS = {
  grey: {
    label: 'Grey',
    at: (t: number) =>
      `rgb(${Array(3)
        .fill(Math.round(255 * t))
        .join(', ')})`,
  },
  viridis: { label: 'Viridis', at: interpolateViridis },
  magma: { label: 'Magma', at: interpolateMagma },
  cividis: { label: 'Cividis', at: interpolateCividis },
};

export type ColourMapName = keyof typeof COLOUR_MAPS;

export const COLOUR_MAP_CHOICES = (Object.keys(COLOUR_MAPS) as ColourMapName[]).map((value) => ({
  value,
  label: COLOUR_MAPS[value].label,
}));

/** Colours from the low level to the high one. */
export function colourStops(name: ColourMapName, inverted: boolean, count: number): string[] {
  const stops = Array.from({ length: count }, (_, i) => COLOUR_MAPS[name].at(i / (count - 1)));
  return inverted ? stops.reverse() : stops;
}

function channelsOf(colour: string): number[] {
  if (colour.startsWith('#')) return [1, 3, 5].map((i) => parseInt(colour.slice(i, i + 2), 16));
  return colour.slice('rgb('.length, -1).split(',').map(Number);
}

/** 256 opaque pixels, each as the four bytes of an ImageData. */
export function colourTable(name: ColourMapName, inverted: boolean): Uint32Array {
  const bytes = colourStops(name, inverted, 256).flatMap((colour) => [...channelsOf(colour), 255]);
  return new Uint32Array(Uint8Array.from(bytes).buffer);
}
