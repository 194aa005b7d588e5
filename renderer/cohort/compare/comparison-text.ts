import type { Comparison, Quantity } from '#shared/cohort/comparison.ts';
import { estimateText, fixed, significant } from '#shared/text/numbers.ts';
import type { Fact } from '../../text/facts.ts';

export type Contrast = NonNullable<Comparison['contrast']>;

export const QUANTITIES: { value: Quantity; label: string }[] = [
  { value: 'hurst', label: 'H over all directions' },
  { value: 'horizontal', label: 'Horizontal H' },
  { value: 'vertical', label: 'Vertical H' },
  { value: 'vertical-horizontal', label: 'Vertical less horizontal H' },
];

export const pText = (p: number): string =>
  p < 0.0001 ? 'p < 0.0001' : `p = ${significant(p, 2)}`;

/** Keeps each statement on one line. */
const statements = (...parts: string[]): string =>
  parts.map((part) => part.replaceAll(' ', '\u00a0')).join(', ');

export function testFacts({ welch, mannWhitney, roc }: Contrast): Fact[] {
  const { t, freedom } = welch;
  return [
    ['Welch', statements(pText(welch.pValue), `t(${fixed(freedom, 0)}) = ${fixed(t, 2)}`)],
    ['Mann–Whitney', statements(pText(mannWhitney.pValue), `U = ${mannWhitney.u}`)],
    ['ROC area', estimateText(roc.area, roc.interval)],
  ];
}
