import assert from 'node:assert/strict';
import Oracle from 'decimal.js';
import fc from 'fast-check';
import { anyDigits, runs } from '../../../test/numbers/arbitraries';
import { calculatorFor } from '../arithmetics';
import { exactDigits } from '../binary/exact';
import { mathFunction } from '../functions';
import { Ball } from './ball';
import type { ElementaryName } from './definitions';
import { inPlace } from './in-place';

type Truth = (x: Oracle, y: Oracle, pi: Oracle) => Oracle;

/** Each function, and the powers of ten between which its argument is tried. */
const cases: Readonly<Record<Exclude<ElementaryName, '^'>, readonly [Truth, number, number]>> = {
  SQR: [(x) => x.sqrt(), -40, 40],
  EXP: [(x) => x.exp(), -20, 2],
  LOG: [(x) => x.ln(), -3, 4],
  LOG2: [(x) => x.log(2), -40, 40],
  LOG10: [(x) => x.log(10), -3, 4],
  SIN: [(x) => x.sin(), -9, 17],
  COS: [(x) => x.cos(), -9, 3],
  TAN: [(x) => x.sin().div(x.cos()), -3, 3],
  COT: [(x) => x.cos().div(x.sin()), -3, 3],
  SEC: [(x) => x.cos().pow(-1), -3, 3],
  CSC: [(x) => x.sin().pow(-1), -3, 3],
  ATN: [(x) => x.atan(), -4, 4],
  ASIN: [(x) => x.asin(), -4, 0],
  ACOS: [(x) => x.acos(), -4, 0],
  ANGLE: [(x, y, pi) => y.div(x).atan().plus(x.gt(0) ? 0 : pi.times(y.s)), -2, 2],
  SINH: [(x) => x.sinh(), -9, 2],
  COSH: [(x) => x.cosh(), -9, 2],
  TANH: [(x) => x.tanh(), -9, 2],
  DEG: [(x, _, pi) => x.times(180).div(pi), -9, 9],
  RAD: [(x, _, pi) => x.times(pi).div(180), -9, 9],
};

function argumentText(name: string, least: number, greatest: number): fc.Arbitrary<string> {
  const sign = /SQR|LOG/.test(name) ? fc.constant('') : fc.constantFrom('', '-');
  const digits = fc.oneof({ weight: 3, arbitrary: anyDigits(15) }, anyDigits(2), anyDigits(5).map((tail) => `9999999999${tail}`));
  return fc.tuple(sign, digits, fc.noBias(fc.integer({ min: least, max: greatest })))
    .map(([s, d, e]) => `${s}0.${d}E${e}`)
    .filter((text) => Number(text) !== 0);
}

const Forty = Oracle.clone({ precision: 45 });

function exactly(value: number): Oracle {
  const { negative, digits, exponent } = exactDigits(value);
  return new Forty(`${negative ? '-' : ''}0.${digits}0e${exponent}`);
}

describe('elementary functions, against decimal.js', function () {
  this.timeout(0);
  const pi = Forty.acos(-1);
  const [decimal, native, high] = [calculatorFor('decimal'), calculatorFor('native'), calculatorFor('high')];

  for (const [name, [truth, least, greatest]] of Object.entries(cases)) {
    const text = argumentText(name, least, greatest);

    it(`${name} in DECIMAL is the true value under R17`, () => {
      fc.assert(fc.property(text, text, (x, y) => {
        const exact = truth(new Forty(x), new Forty(y), pi);
        const { negative, digits, exponent } = decimal.digits(
          mathFunction(decimal, name, false)(decimal.parse(x), decimal.parse(y)), 0,
        )!;
        const expected = exact.toNearest(`2e${exact.e - 16}`, Oracle.ROUND_HALF_UP);
        assert.equal(new Forty(`${negative ? '-' : ''}0.${digits}0e${exponent}`).toString(), expected.toString());
      }), runs(30));
    });

    it(`${name} in NATIVE is the nearest double, and its estimate keeps its bound`, () => {
      fc.assert(fc.property(text.map(Number), text.map(Number), (x, y) => {
        const exact = truth(exactly(x), exactly(y), pi);
        const actual = mathFunction(native, name, false)(x, y) as number;
        const halfStep = (native.epsilon(actual) as number) / 2;
        assert.ok(exactly(actual).minus(exact).abs().lte(halfStep * 1.04));
        const ball = new Ball().set(x, 0, 0);
        inPlace(name as ElementaryName, false)(ball, new Ball().set(y, 0, 0));
        if (!Number.isNaN(ball.high + ball.error)) {
          assert.ok(exactly(ball.high).plus(exactly(ball.low)).minus(exact).abs().lte(ball.error));
        }
      }), runs(30));
    });
  }

  it('powers in DECIMAL are within the rounding of their steps', () => {
    const exponent = fc.oneof(fc.integer({ min: -30, max: 30 }).map(String), argumentText('^', -1, 1));
    fc.assert(fc.property(argumentText('LOG', 0, 1), exponent, (x, y) => {
      const power = () => decimal.power(decimal.parse(x), decimal.parse(y));
      const exact = new Forty(x).pow(y);
      if (exact.gt('1e99')) return assert.throws(power, { code: 1002 });
      const { digits, exponent: scale } = decimal.digits(power(), 0)!;
      fc.pre(exact.e > -99);
      assert.ok(digits.length <= 17 && new Forty(`0.${digits}e${scale}`).div(exact).minus(1).abs().lt(2e-16));
    }), { ...runs(100), examples: [['1E-15', '-7']] });
  });

  it('DECIMAL_HIGH has every digit right', () => {
    const Long = Oracle.clone({ precision: 1012 });
    for (const [name, x] of [['SQR', '2'], ['EXP', '-37.25'], ['LOG', '1.2345'], ['SINH', '1E-30']] as const) {
      const exact = cases[name][0](new Long(x), new Long(0), pi);
      const actual = new Long(high.format(mathFunction(high, name, false)(high.parse(x))));
      assert.ok(actual.minus(exact).div(exact).abs().lt('1e-1007'), name);
    }
    // decimal.js knows too few digits of pi to do these itself.
    const angle = mathFunction(high, 'ATN', false)(high.parse('.75'));
    assert.equal(high.format(high.store(mathFunction(high, 'SIN', false)(angle), 1002)), '.6');
    assert.equal(high.format(high.store(mathFunction(high, 'COS', false)(angle), 1002)), '.8');
    assert.ok(new Long(high.format(high.pi())).minus(Oracle.clone({ precision: 1010 }).acos(-1)).abs().lt('1e-1003'));
  });
});
