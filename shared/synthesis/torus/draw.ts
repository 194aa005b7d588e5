import { fourierOf } from '../../numerics/fourier.ts';
import { Random } from '../../numerics/random.ts';
import { product } from '../../spaces/grid.ts';
import type { Stage, Work } from '../work.ts';
import { transformCircle } from './circle.ts';
import { columnGain, stageNoise } from './noise.ts';
import { finishRows, halfSpectra, setColumn, type HalfSpectra } from './rows.ts';
import { halvesOf, type EvenTable } from './torus.ts';

interface Draw {
  spectrum: EvenTable;
  size: number[];
  key: number[];
}

/** Draws the `line`-th run of frequencies along the last axis, and keeps its transform's start. */
type LineDrawer = (line: number, gain: number, random: Random, output: Float64Array) => void;

function lineDrawer({ periods, values }: EvenTable): LineDrawer {
  const fourier = fourierOf(periods[periods.length - 1]);
  const normals = new Float64Array(2 * fourier.length);
  const places = fourier.length / 2 + 1;
  return (line, gain, random, output) => {
    random.fillNormal(normals);
    stageNoise(values.subarray(line * places, (line + 1) * places), gain, normals, fourier);
    fourier.transformStaged(output);
  };
}

/** Draws all frequencies with the given one along x, and transforms them along the other axes. */
type ColumnDrawer = (kx: number, gain: number, column: Float64Array) => void;

function planeDrawer({ spectrum, key }: Draw): ColumnDrawer {
  const drawLine = lineDrawer(spectrum);
  return (kx, gain, column) => drawLine(kx, gain, new Random(...key, kx), column);
}

function volumeDrawer({ spectrum, size: [, height, depth], key }: Draw): ColumnDrawer {
  const drawLine = lineDrawer(spectrum);
  const period = spectrum.periods[1];
  const fourier = fourierOf(period);
  const line = new Float64Array(2 * depth);
  const slices = Array.from({ length: depth }, () => new Float64Array(2 * period));
  return (kx, gain, column) => {
    for (let ky = 0; ky < period; ky++) {
      const signed = 2 * ky < period ? ky : ky - period;
      const random = new Random(...key, kx, signed);
      drawLine(kx * (period / 2 + 1) + Math.abs(signed), gain, random, line);
      for (let z = 0; z < depth; z++) {
        slices[z][2 * ky] = line[2 * z];
        slices[z][2 * ky + 1] = line[2 * z + 1];
      }
    }
    slices.forEach((slice, z) => {
      fourier.transform(slice, column.subarray(2 * z * height, 2 * (z + 1) * height));
    });
  };
}

export const columnStage: Stage<Draw & { spectra: HalfSpectra }> = {
  name: 'columns',
  prepare(draw) {
    const { periods } = draw.spectrum;
    const drawColumn = (periods.length === 2 ? planeDrawer : volumeDrawer)(draw);
    const column = new Float64Array(2 * draw.spectra.rows);
    const points = product(periods);
    return (kx) => {
      drawColumn(kx, columnGain(kx, periods[0], points), column);
      setColumn(draw.spectra, kx, column);
    };
  },
};

/**
 * Fills `field` with the corner, of the given size, of the stationary Gaussian field on the torus
 * whose covariance has these eigenvalues (Dietrich and Newsam 1997). Negative ones count as 0.
 */
export function drawOnTorus(
  spectrum: EvenTable,
  size: number[],
  key: number[],
  field: Float64Array,
  work: Work,
): void {
  const { periods, values } = spectrum;
  if (periods.length === 1) return transformCircle({ half: values, key }, field, work);
  const spectra = halfSpectra(periods[0], product(size.slice(1)), work);
  work.part(0, 0.8).run(columnStage, { spectrum, size, key, spectra }, halvesOf(periods)[0]);
  const layout = { values: field, length: size[0], across: size[0], along: 1 };
  finishRows(spectra, layout, work.part(0.8, 1));
}
