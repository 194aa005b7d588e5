import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { slideAlong, SlideDown } from '#shared/estimation/map/sliding-sums.ts';
import { sum } from '#shared/numerics/regression.ts';

const cases = fc
  .array(fc.oneof({ weight: 20, arbitrary: fc.nat(1000) }, fc.constant(NaN)), {
    minLength: 1,
    size: 'medium',
  })
  .chain((terms) => fc.tuple(fc.constant(terms), fc.integer({ min: 1, max: terms.length })));

function along(terms, length) {
  const sums = new Float64Array(terms.length - length + 1);
  slideAlong(Float64Array.from(terms), length, sums);
  return [...sums];
}

function down(terms, length) {
  const columns = new SlideDown(1, length);
  const sums = new Float64Array(1);
  const all = terms.map((term) => {
    columns.next[0] = term;
    columns.advance(sums);
    return sums[0];
  });
  return all.slice(length - 1);
}

test.for([along, down])(
  'sliding sums equal plain ones, and a NaN stays in its windows',
  (slide) => {
    const property = fc.property(cases, ([terms, length]) => {
      const plain = terms.slice(length - 1).map((_, i) => sum(terms.slice(i, i + length)));
      expect(slide(terms, length)).toEqual(plain);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  },
);
