// X(M) = ∫ d(M, s)^(H(M) − n/α) dW(s) on the circle or the sphere (Istas 2012, 5.10 and 5.11), as a sum
// over the cells of the grid. Between two rings that sum is a convolution. A varying H is
// interpolated between a few constant ones.
import { transformOf } from '../../numerics/any-fourier.ts';
import { Random } from '../../numerics/random.ts';
import { symmetricStable } from '../../numerics/stable.ts';
import type { PointSet } from '../../spaces/point-set.ts';
import { RingDistances, ringStep, type Rings } from '../../spaces/rings.ts';
import { lagrange } from '../multifractional/blend.ts';
import { evenTransformOf, ordersOf, sumRings } from '../rings/ring-sums.ts';
import { largestGap, type Sampler } from '../sampler.ts';
import type { Work } from '../work.ts';
import { sphericalScale } from './spherical-scale.ts';

/** The cells of one ring. Those within `reach` places of a point share the kernel's singular part. */
interface Cells {
  area: number;
  reach: number;
  /** Of the ball with their joint area. */
  radius: number;
}

function cellsOf(rings: Rings): Cells[] {
  const step = ringStep(rings);
  return rings.radii.map((colatitude) => {
    if (rings.space === 'circle') return { area: step, reach: 0, radius: step / 2 };
    const length = (2 * Math.PI * Math.sin(colatitude)) / rings.width;
    const area = 2 * Math.sin(step / 2) * length;
    const reach = Math.min(Math.floor(step / length / 2), Math.floor((rings.width - 1) / 2));
    return { area, reach, radius: Math.sqrt(((2 * reach + 1) * area) / Math.PI) };
  });
}

/** Chebyshev points that interpolate d^H to about 1e-5, down to the grid's shortest distance. */
function layersFor(hursts: Float64Array, step: number): number[] {
  const low = hursts.reduce((least, hurst) => Math.min(least, hurst));
  const high = hursts.reduce((most, hurst) => Math.max(most, hurst));
  if (high - low < 1e-12) return [low];
  const count = Math.ceil(4 + (high - low) * Math.max(Math.log(4 / step), 2));
  return Array.from(
    { length: count },
    (_, j) => low + ((high - low) * (1 - Math.cos((Math.PI * j) / (count - 1)))) / 2,
  );
}

/** The sum over all but the singular cells, for one exponent. `noise` holds each ring's transform. */
function convolve(
  rings: Rings,
  cells: Cells[],
  exponent: number,
  noise: Float64Array[],
  field: Float64Array,
): void {
  const { width, radii } = rings;
  const distances = new RingDistances(rings);
  const transform = evenTransformOf(width);
  const kernels = [0, 1].map(() => new Float64Array(ordersOf(width)));
  sumRings(field, width, (ring, terms) => {
    for (let first = 0; first < radii.length; first += 2) {
      const others = [first, first + 1].filter((other) => other < radii.length);
      others.forEach((other, i) => {
        const kernel = kernels[i];
        distances.fill(radii[ring], radii[other], kernel);
        for (let k = 0; k < kernel.length; k++)
          kernel[k] = Math.exp(exponent * Math.log(kernel[k]));
        if (other === ring) kernel.fill(0, 0, cells[ring].reach + 1);
      });
      transform(kernels[0], others.length > 1 ? kernels[1] : kernels[1].fill(0));
      others.forEach((other, i) => addProduct(kernels[i], noise[other], terms));
    }
  });
}

/** Adds the conjugate product, so that the next transform goes back. */
function addProduct(kernel: Float64Array, noise: Float64Array, terms: Float64Array): void {
  for (let m = 0, width = terms.length / 2; m < width; m++) {
    const gain = kernel[Math.min(m, width - m)] / width;
    terms[2 * m] += gain * noise[2 * m];
    terms[2 * m + 1] -= gain * noise[2 * m + 1];
  }
}

export function sphericalSampler(
  set: PointSet,
  rings: Rings,
  hursts: Float64Array,
  alpha: number,
): Sampler {
  const { width, radii } = rings;
  const axes = rings.space === 'circle' ? 1 : 2;
  const cells = cellsOf(rings);
  const layers = layersFor(hursts, ringStep(rings));
  const cellOf = (point: number): Cells => cells[Math.floor(point / width)];
  /** The α-th root of the mean of the kernel's α-th power over the ball. */
  const singular = (point: number): number =>
    cellOf(point).radius ** (hursts[point] - axes / alpha) *
    (axes / (alpha * hursts[point])) ** (1 / alpha);
  const kernel = (point: number, cell: number): number => {
    const round = Math.abs(point - cell);
    const shared =
      cellOf(point) === cellOf(cell) && Math.min(round, width - round) <= cellOf(cell).reach;
    return shared ? singular(point) : set.distance(point, cell) ** (hursts[point] - axes / alpha);
  };
  const stride = axes === 1 ? 1 : width;
  const last = (axes === 1 ? width >> 1 : radii.length - 1) * stride;
  const pairs = [0, Math.floor(last / stride / 2) * stride].flatMap((from) =>
    [1, 2, 8, Infinity].map((lag) => [from, Math.min(from + lag * stride, last)]),
  );
  const drawn = pairs.map(([a, b]) => {
    let mass = 0;
    for (let n = 0; n < set.points; n++)
      mass += cellOf(n).area * Math.abs(kernel(a, n) - kernel(b, n)) ** alpha;
    return mass ** (1 / alpha);
  });
  const wanted = pairs.map(([a, b]) =>
    sphericalScale(axes, alpha, [hursts[a], hursts[b]], set.distance(a, b)),
  );

  function draw(key: number[], field: Float64Array, work: Work): void {
    const random = new Random(...key);
    const masses = field.map(
      (_, n) => cellOf(n).area ** (1 / alpha) * symmetricStable(alpha, random),
    );
    const transform = transformOf(width);
    const noise = radii.map((_, ring) => {
      const terms = new Float64Array(2 * width).map((_, i) =>
        i % 2 ? 0 : masses[ring * width + i / 2],
      );
      const transformed = new Float64Array(terms.length);
      transform(terms, transformed);
      return transformed;
    });
    const sums = layers.map((hurst, j) => {
      const layer = new Float64Array(field.length);
      convolve(rings, cells, hurst - axes / alpha, noise, layer);
      work.progress((j + 1) / layers.length);
      return layer;
    });
    for (let n = 0; n < field.length; n++) {
      const [start, { reach }] = [n - (n % width), cellOf(n)];
      let near = 0;
      for (let k = -reach; k <= reach; k++) near += masses[start + ((n + k + width) % width)];
      field[n] = lagrange(layers, hursts[n]).reduce(
        (total, share, j) => total + share * sums[j][n],
        near * singular(n),
      );
    }
  }
  return {
    exact: false,
    truncated: true,
    error: largestGap(wanted, drawn),
    errorOf: 'scale',
    notes: [
      'The integral is truncated to a sum over the cells of the grid. The error is that of points at least a step apart.',
    ],
    draw,
  };
}
