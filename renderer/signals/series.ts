import type { Series } from '#shared/raster/header.ts';

export const SERIES: { value: Series; label: string; help: string }[] = [
  { value: 'path', label: 'A path', help: 'Each value is a level: a position, a height, a price.' },
  {
    value: 'increments',
    label: 'Increments',
    help: 'Each value is a step: a return, an interval, noise. They are summed first.',
  },
];
