import type { Range } from '#shared/parameters.ts';

/** How a slider's positions stand for values. */
export interface SliderScale {
  min: number;
  max: number;
  step: number;
  positionOf(value: number): number;
  valueAt(position: number): number;
}

const LOG_POSITIONS = 200;

export function sliderScale({ min, max, step, slider }: Range): SliderScale {
  if (slider !== 'log') return { min, max, step, positionOf: Number, valueAt: Number };
  const perPosition = Math.log(max / min) / LOG_POSITIONS;
  return {
    min: 0,
    max: LOG_POSITIONS,
    step: 1,
    positionOf: (value) => Math.round(Math.log(Math.max(value, min) / min) / perPosition),
    valueAt: (position) => Number((min * Math.exp(position * perPosition)).toPrecision(3)),
  };
}
