import type { Axis } from '../periodogram/axis.ts';
import type { Cells } from '../periodogram/cells.ts';
import { gaussianSpectrum, type Mixture } from './mixture.ts';

/** A row for each term, cut off where it has fallen to 0. */
function tabulate({ centres }: Axis, scales: number[], filter: number): number[][] {
  const passed = (frequency: number): number => gaussianSpectrum(filter ** 2 / 2, frequency);
  const gains = Array.from(centres, (frequency) => (passed(frequency) / passed(0)) ** 2);
  return scales.map((scale) => {
    const row: number[] = [];
    for (let i = 0; i < centres.length; i++) {
      const value = gains[i] * gaussianSpectrum(scale, centres[i]);
      if (value === 0) break;
      row.push(value);
    }
    return row;
  });
}

/**
 * The spectral density of a filtered mixture at the centres of the cells, as a function of the
 * mixture's weights. It is quick, and knows nothing of leakage.
 */
export function densityOf(cells: Cells, mixture: Mixture): (weights: number[]) => Float64Array {
  const { x, y, gains, stretch } = cells;
  const across = tabulate(x, mixture.x, mixture.filter);
  const down = x === y && stretch === 1 ? across : tabulate(y, mixture.y, mixture.filter);
  const columns = x.centres.length;
  return (weights) => {
    const density = new Float64Array(gains.length);
    for (let term = 0; term < weights.length; term++) {
      const row = across[term];
      const column = down[term];
      for (let j = 0; j < column.length; j++) {
        const factor = weights[term] * column[j];
        for (let i = 0, n = j * columns; i < row.length; i++, n++) density[n] += factor * row[i];
      }
    }
    for (let n = 0; n < density.length; n++) density[n] *= gains[n];
    return density;
  };
}
