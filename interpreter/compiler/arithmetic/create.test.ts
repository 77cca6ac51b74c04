import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Expression, Relation } from '../../../language/program/expressions';
import {
  elementaryFunctions, expressionText, fourOperations, roundingFunctions, runs, signedText,
} from '../../../test/numbers/arbitraries';
import { type Compiled, compileExpression, parseExpression, type Setting } from '../../../test/numbers/expressions';
import { calculatorFor } from '../../numbers/arithmetics';
import { complex } from '../../numbers/binary/complex-number';
import { CallingCode } from './calling';
import { createNumericCode } from './create';
import type { Code, NumericCode } from './numeric-code';

type Use = (numeric: NumericCode, x: Expression, y: Expression) => Code;

const comparing = (relation: Relation): Use => (numeric, x, y) => numeric.compare(relation, x, y);
const uses: Readonly<Record<string, Use>> = {
  stored: (numeric, x) => numeric.stored(x),
  // For these two, e holds the stored value of x.
  'less its rounded value': (numeric, x) =>
    numeric.stored({ kind: 'operation', operator: '-', left: x, right: parseExpression('e') }),
  'below its rounded value': (numeric, x) => numeric.compare('<', x, parseExpression('e')),
  integer: (numeric, x) => numeric.integer(x),
  '=': comparing('='),
  '<': comparing('<'),
  '>=': comparing('>='),
  'equal to its INT': (numeric, x) => numeric.compare('=', x, { ...parseExpression('INT(a)'), operands: [x] } as Expression),
};

const valuesPerExpression = 100;

/** Holds the compiled form equal to one call of the arithmetic for each operation. */
function holdsEqual(setting: Setting, templates: readonly string[], expressionCount: number): void {
  const numbers = calculatorFor(setting.arithmetic);
  const pool = fc.sample(signedText, runs(2000)).map((text) => numbers.parse(text));
  const wholes = pool.filter((value) => Number.isInteger(value));
  const pairs = setting.arithmetic === 'complex' ? pool.map((re, index) => complex(re as number, pool.at(-index) as number)) : pool;
  const text = expressionText(templates);
  const useName = fc.noBias(fc.constantFrom('stored', 'stored', 'stored', ...Object.keys(uses)));

  fc.assert(fc.property(text, text, useName, fc.noBias(fc.nat()), (x, y, use, start) => {
    const compile = (create: typeof createNumericCode, name: string): Compiled =>
      compileExpression(create, setting, (numeric) => uses[name](numeric, parseExpression(x), parseExpression(y)));
    const fast = compile(createNumericCode, use);
    const plain = compile((context) => new CallingCode(context), use);
    const rounding = use.includes('rounded') ? compile(createNumericCode, 'stored') : undefined;
    for (let round = 0, pick = start; round < valuesPerExpression; round++) {
      const source = [wholes, pool, pool, pairs][round % 4];
      const variables = [0, 1, 2, 3, 4].map(() => source[(pick = (Math.imul(pick, 1664525) + 1013904223) >>> 0) % source.length]);
      const rounded = rounding?.(variables).value;
      if (rounded !== undefined && typeof rounded !== 'string') variables[4] = rounded;
      const [actual, expected] = [fast(variables), plain(variables)];
      // The order of evaluation is free, so of two faults either may come first.
      const bothFail = typeof actual.value === 'string' && typeof expected.value === 'string';
      if (bothFail && (x + y).includes('RND')) return;
      const same = typeof actual.value === 'object' ? numbers.equals(actual.value, expected.value) : actual.value === expected.value;
      if (!same && !bothFail) assert.fail(`with ${JSON.stringify(variables)}: ${JSON.stringify([actual.value, expected.value])}`);
      if (!bothFail) assert.deepEqual(actual.reported.toSorted(), expected.reported.toSorted());
    }
  }), runs(expressionCount));
}

const everything = [...fourOperations, ...roundingFunctions, ...elementaryFunctions];

describe('compiled expressions give what the arithmetic itself gives', function () {
  this.timeout(0);
  it('DECIMAL: + - * /', () => holdsEqual({ arithmetic: 'decimal' }, fourOperations, 600));
  it('DECIMAL: INT, MOD, ROUND and their kin', () =>
    holdsEqual({ arithmetic: 'decimal' }, [...fourOperations, ...roundingFunctions], 400));
  it('DECIMAL: functions and powers', () => holdsEqual({ arithmetic: 'decimal' }, everything, 200));
  it('DECIMAL: in degrees', () =>
    holdsEqual({ arithmetic: 'decimal', degrees: true }, [...fourOperations, 'SIN(x)', 'TAN(x)', 'ATN(x)'], 50));
  it('DECIMAL: going on after overflow', () =>
    holdsEqual(
      { arithmetic: 'decimal', dialect: 'minimal' }, [...fourOperations, 'EXP(x)', 'INT(x)', 'ABS(x)', 'SGN(x)', 'x^y'], 100,
    ));
  it('NATIVE', () => holdsEqual({ arithmetic: 'native' }, everything, 100));
  it('COMPLEX', () =>
    holdsEqual({ arithmetic: 'complex' }, [...everything, 'RE(x)', 'IM(x)', 'CONJ(x)', 'COMPLEX(x,y)', 'ARG(x)'], 100));
});
