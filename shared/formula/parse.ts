// The text is never run as code. It can only choose among the arithmetic in these tables. General
// parsers were passed over because they read −x^2 as (−x)², or bring a whole algebra system.
import { FormulaError, tokenise, type Token } from './tokens.ts';

/** Takes the variables' values. */
export type Formula = (values: number[]) => number;

/** The place among the values of each variable, by name. Several names may share one. */
export type Variables = Record<string, number>;

type Join = (a: Formula, b: Formula) => Formula;

/** From the loosest binding to the tightest. A comparison gives 1 or 0. */
const OPERATORS: Record<string, Join>[] = [
  {
    '<': (a, b) => (v) => Number(a(v) < b(v)),
    '>': (a, b) => (v) => Number(a(v) > b(v)),
    '<=': (a, b) => (v) => Number(a(v) <= b(v)),
    '>=': (a, b) => (v) => Number(a(v) >= b(v)),
  },
  { '+': (a, b) => (v) => a(v) + b(v), '-': (a, b) => (v) => a(v) - b(v) },
  { '*': (a, b) => (v) => a(v) * b(v), '/': (a, b) => (v) => a(v) / b(v) },
];

const { abs, acos, asin, atan, atan2, ceil, cos, exp, floor, log, max, min } = Math;
const { pow, sign, sin, sqrt, tan, tanh, hypot } = Math;
const UNARY = new Map(
  Object.entries({
    abs,
    acos,
    asin,
    atan,
    ceil,
    cos,
    exp,
    floor,
    ln: log,
    log,
    sign,
    sin,
    sqrt,
    tan,
    tanh,
  }),
);
const BINARY = new Map(Object.entries({ atan2, hypot, max, min, pow }));
const CONSTANTS = new Map(Object.entries({ pi: Math.PI, e: Math.E }));

export const FUNCTION_NAMES = [...UNARY.keys(), ...BINARY.keys()];

class Parser {
  private readonly tokens: Token[];
  private readonly variables: Variables;

  constructor(text: string, variables: Variables) {
    this.tokens = tokenise(text);
    this.variables = variables;
  }

  private take(sign: string): boolean {
    return this.tokens[0].text === sign && this.tokens.shift() !== undefined;
  }

  expect(sign: string, wanted = `"${sign}"`): void {
    const { kind, text } = this.tokens[0];
    if (this.take(sign)) return;
    if (kind === 'end') throw new FormulaError(`it ends where ${wanted} should follow.`);
    if (kind !== 'sign' || text === '(')
      throw new FormulaError(`put a sign such as * before "${text}".`);
    throw new FormulaError(
      `"${text}" is out of place${text === ',' ? '. Write decimals with a point' : ''}.`,
    );
  }

  expression(level = 0): Formula {
    if (level === OPERATORS.length) return this.signed();
    let left = this.expression(level + 1);
    for (let count = 0; Object.hasOwn(OPERATORS[level], this.tokens[0].text); count++) {
      if (level === 0 && count > 0) throw new FormulaError('write a < x < b as (a < x) * (x < b).');
      const join = OPERATORS[level][this.tokens.splice(0, 1)[0].text];
      left = join(left, this.expression(level + 1));
    }
    return left;
  }

  private signed(): Formula {
    if (this.take('+')) return this.signed();
    if (this.take('-')) {
      const operand = this.signed();
      return (v) => -operand(v);
    }
    const base = this.atom();
    if (!this.take('^')) return base;
    const power = this.signed();
    return (v) => base(v) ** power(v);
  }

  private bracketed(count: number): Formula[] {
    this.expect('(', 'a value');
    const items = [this.expression()];
    while (items.length < count) {
      this.expect(',');
      items.push(this.expression());
    }
    this.expect(')');
    return items;
  }

  private atom(): Formula {
    const { kind, text } = this.tokens[0];
    if (kind === 'sign' || kind === 'end') return this.bracketed(1)[0];
    this.tokens.shift();
    const constant = kind === 'number' ? Number(text) : CONSTANTS.get(text);
    if (constant !== undefined) return () => constant;
    if (Object.hasOwn(this.variables, text)) {
      const place = this.variables[text];
      return (v) => v[place];
    }
    return this.call(text);
  }

  private call(name: string): Formula {
    const called = this.tokens[0].text === '(';
    const apply: ((a: number, b: number) => number) | undefined =
      UNARY.get(name) ?? BINARY.get(name);
    if (!apply) {
      const known = called ? FUNCTION_NAMES : [...Object.keys(this.variables), ...CONSTANTS.keys()];
      throw new FormulaError(`"${name}" is not known. Choose from: ${known.join(', ')}.`);
    }
    if (!called) throw new FormulaError(`put brackets after ${name}.`);
    const [a, b = (): number => 0] = this.bracketed(UNARY.has(name) ? 1 : 2);
    return (v) => apply(a(v), b(v));
  }
}

/** Throws a `FormulaError` that says what is wrong. */
export function parseFormula(text: string, variables: Variables): Formula {
  const parser = new Parser(text, variables);
  const formula = parser.expression();
  parser.expect('');
  return formula;
}
