import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFormula } from '#shared/formula/parse.ts';
import { FormulaError } from '#shared/formula/tokens.ts';

const valueOf = (text) => parseFormula(text, { x: 0, y: 1 })([3, 0.5]);

test.for([
  ['0.5+0.4*x', 1.7],
  ['-x^2', -9],
  ['2^-1', 0.5],
  ['2^3^2', 512],
  ['x**2 − 8/4/2', 8],
  ['1e-1 * X', 0.3],
  ['sin(π * y) + max(x, 4)', 5],
  ['(y < 1) * (x >= 3) + (x < y)', 1],
])('%s is %d', ([text, value]) => expect(valueOf(text)).toBeCloseTo(value, 12));

test.for([
  ['0,5 + x', /decimals with a point/],
  ['2x', /put a sign such as \* before "x"/],
  ['(x + 1', /ends where "\)" should follow/],
  ['x +', /ends where a value should follow/],
  ['0 < x < 1', /\(a < x\) \* \(x < b\)/],
  ['sin x', /put brackets after sin/],
  ['z', /"z" is not known. Choose from: x, y, pi, e/],
  ['constructor(1)', /"constructor" is not known/],
  ['x; y', /";" is out of place/],
])('%s is refused', ([text, reason]) => expect(() => valueOf(text)).toThrow(reason));

test('any text gives a number or a formula error', () => {
  const piece = fc.constantFrom(
    ...'x y 1 .5 e + - * / ^ ( ) , < sin max pi toString [ ` ='.split(' '),
    ' ',
  );
  const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
    try {
      return typeof valueOf(pieces.join('')) === 'number';
    } catch (error) {
      return error instanceof FormulaError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
