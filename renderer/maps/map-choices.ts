import * as z from 'zod';
import type { MapSummary } from '#shared/contract/maps.ts';
import { largestWindow, mapParameters, smallestWindow } from '#shared/estimation/map/settings.ts';
import type { Size } from '#shared/raster/frame.ts';
import { COLOUR_MAP_CHOICES } from '../viewer/colour-maps.ts';
import type { Levels } from '../viewer/levels.ts';

/** A grey map could not be told from the image under it. */
export const MAP_COLOURS = COLOUR_MAP_CHOICES.filter(({ value }) => value !== 'grey');

export const LAG_CHOICES = [[1, 2], mapParameters.lags.initial, [2, 4, 6], [4, 8, 12]];

const choicesSchema = z.object({
  shown: z.boolean(),
  window: z.int(),
  lags: z.array(z.int()),
  opacity: z.number().min(0).max(1),
  colourMap: z.enum(MAP_COLOURS.map(({ value }) => value)),
  /** Null follows the map's own values. */
  levels: z.object({ low: z.number(), high: z.number() }).nullable(),
});

/** All that is remembered of an image's map. */
export type MapChoices = z.infer<typeof choicesSchema>;

/** The nearest window that is odd, has room for the lags and, if any does, fits the image. */
export const nearestWindow = (wanted: number, lags: number[], size: Size): number =>
  Math.max(smallestWindow(lags), Math.floor(Math.min(wanted, largestWindow(size))) | 1);

export function choicesFrom(stored: unknown, size: Size): MapChoices {
  const lags = mapParameters.lags.initial;
  const window = nearestWindow(mapParameters.window.initial, lags, size);
  return (
    choicesSchema.safeParse(stored).data ?? {
      shown: false,
      window,
      lags,
      opacity: 0.6,
      colourMap: 'viridis',
      levels: { low: 0, high: 1 },
    }
  );
}

const STEPS_TO_A_UNIT = 20;
const DEVIATIONS = 2.5;

/** Round ends that hold nearly all of the map. */
export function fittedLevels({ mean, deviation }: MapSummary): Levels {
  const low = Math.floor(STEPS_TO_A_UNIT * (mean - DEVIATIONS * deviation));
  const high = Math.max(low + 1, Math.ceil(STEPS_TO_A_UNIT * (mean + DEVIATIONS * deviation)));
  return { low: low / STEPS_TO_A_UNIT, high: high / STEPS_TO_A_UNIT };
}
