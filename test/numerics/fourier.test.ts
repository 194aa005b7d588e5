import { expect, it } from 'vitest';
import { Fourier, fourierLength } from '#shared/numerics/fourier.ts';
import { Random } from '#shared/numerics/random.ts';

const lengths = [...new Set(Array.from({ length: 200 }, (_, n) => fourierLength(n + 1)))];

it.each(lengths)('a transform of length %i equals the defining sum', (length) => {
  const random = new Random(length);
  const input = Float64Array.from({ length: 2 * length }, () => random.normal());
  const output = new Float64Array(2 * length);
  new Fourier(length).transform(input, output);
  for (let k = 0; k < length; k++) {
    let [re, im] = [0, 0];
    for (let n = 0; n < length; n++) {
      const angle = (-2 * Math.PI * n * k) / length;
      re += input[2 * n] * Math.cos(angle) - input[2 * n + 1] * Math.sin(angle);
      im += input[2 * n] * Math.sin(angle) + input[2 * n + 1] * Math.cos(angle);
    }
    expect(Math.hypot(output[2 * k] - re, output[2 * k + 1] - im)).toBeLessThan(1e-10);
  }
});
