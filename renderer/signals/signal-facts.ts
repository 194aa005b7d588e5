import type { ImageHeader } from '#shared/raster/header.ts';
import { counted, significant } from '#shared/text/numbers.ts';
import type { Fact } from '../text/facts.ts';

const FORMATS: Partial<Record<ImageHeader['format'], string>> = {
  text: 'Text table',
  npy: 'NumPy array',
  simulated: 'Simulated path',
};

const UNITS: [seconds: number, name: string][] = [
  [86_400, 'd'],
  [3600, 'h'],
  [60, 'min'],
];

function durationText(seconds: number): string {
  const [size, name] = UNITS.find(([size]) => seconds >= size) ?? [1, 's'];
  return `${significant(seconds / size, 4)} ${name}`;
}

export function signalFacts({ format, width, signal }: ImageHeader): Fact[] {
  const facts: Fact[] = [
    ['Format', FORMATS[format] ?? format],
    ['Length', counted(width, 'sample')],
  ];
  if (signal?.column) facts.push(['Column', signal.column]);
  if (!signal?.time) return facts;
  const { column, step, dates } = signal.time;
  const text = dates ? durationText(step) : significant(step, 4);
  return [...facts, ['Time step', `${text}, from column “${column}”`]];
}
