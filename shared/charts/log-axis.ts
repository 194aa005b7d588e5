import { significant } from '../text/numbers.ts';

/** An axis on which a value lies at its log₁₀. */
export interface LogAxis {
  min: number;
  max: number;
  ticks: number[];
}

const MARGIN = 0.07;
const MOST_TICKS = 6;
/** From the finest set of ticks in a decade to the coarsest. */
const MANTISSAS = [[1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]];

function ticksBetween(min: number, max: number, mantissas: number[]): number[] {
  const ticks: number[] = [];
  for (let power = Math.floor(min); power <= max; power++) {
    ticks.push(...mantissas.map((mantissa) => power + Math.log10(mantissa)));
  }
  return ticks.filter((tick) => tick >= min && tick <= max);
}

/** Spans the positive values with a margin, and has a few ticks at round numbers. */
export function logAxis(values: number[]): LogAxis {
  const logs = values.map(Math.log10).filter(Number.isFinite);
  const [least, most] = logs.length > 0 ? [Math.min(...logs), Math.max(...logs)] : [0, 1];
  // A nearly flat curve still gets a factor of two, and so at least two ticks.
  const margin = Math.max(MARGIN * (most - least), (0.36 - (most - least)) / 2);
  const [min, max] = [least - margin, most + margin];
  const sets = MANTISSAS.map((mantissas) => ticksBetween(min, max, mantissas));
  const ticks = sets.find((set) => set.length <= MOST_TICKS) ?? sets[sets.length - 1];
  const every = Math.ceil(ticks.length / MOST_TICKS);
  return { min, max, ticks: ticks.filter((_, i) => i % every === 0) };
}

export const fractionAlong = ({ min, max }: LogAxis, value: number): number =>
  (Math.log10(value) - min) / (max - min);

export const valueAlong = ({ min, max }: LogAxis, fraction: number): number =>
  10 ** (min + fraction * (max - min));

const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const raised = (power: string): string =>
  power
    .replace('+', '')
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)]);

const valueAt = (tick: number): number => Number((10 ** tick).toPrecision(2));
const isShort = (tick: number): boolean => valueAt(tick) >= 1e-3 && valueAt(tick) < 1e5;

function powerLabel(tick: number): string {
  const [mantissa, power] = valueAt(tick).toExponential().split('e');
  return `${mantissa === '1' ? '' : `${mantissa}×`}10${raised(power)}`;
}

/** Short enough to fit beside an axis: very large and small values become powers of ten. */
export const tickLabel = (tick: number): string =>
  isShort(tick) ? significant(valueAt(tick), 2) : powerLabel(tick);

/** One style for a whole axis: if any tick needs a power of ten, all get one. */
export const labelFor = (ticks: number[]): ((tick: number) => string) =>
  ticks.every(isShort) ? tickLabel : powerLabel;
