import assert from 'node:assert/strict';
import Oracle from 'decimal.js';
import fc from 'fast-check';
import { anyDigits, runs } from '../../../test/numbers/arbitraries';
import { parseDigits } from '../digits';
import { type Decimal, fromDigits, fromScaled, toDigits } from './decimal';
import { add, compare, subtract } from './addition';
import { divide } from './division';
import { multiply } from './multiplication';
import { floor, roundToEven17, roundToLimbs } from './rounding';

const Exact = Oracle.clone({ precision: 2400, rounding: Oracle.ROUND_DOWN });

function toOracle(value: Decimal): Oracle {
  const { negative, digits, exponent } = toDigits(value);
  return new Exact(`${negative ? '-' : ''}0.${digits}0e${exponent}`);
}

const topOf = (value: Oracle): number => Math.floor(value.e / 9);
const unit = (limb: number): Oracle => new Exact(`1e${9 * limb}`);
const cutAt = (value: Oracle, limb: number): Oracle => value.div(unit(limb)).trunc().times(unit(limb));

function values(limbs: number): fc.Arbitrary<Decimal> {
  const limb = fc.oneof({ weight: 4, arbitrary: anyDigits(9) }, fc.constantFrom('000000000', '999999999', '000000001', '500000000'));
  const length = fc.oneof(fc.integer({ min: 1, max: 3 }), fc.constantFrom(limbs, limbs + 1));
  const groups = length.chain((count) => fc.array(limb, { minLength: count, maxLength: count }));
  return fc.tuple(fc.constantFrom('', '-'), groups, fc.integer({ min: -2, max: 3 }))
    .map(([sign, parts, top]) => fromDigits(parseDigits(`${sign}.${parts.join('')}E${9 * top}`)!, Infinity))
    .filter(({ sign }) => sign !== 0);
}

for (const [name, precision, count] of [['DECIMAL', 3, 1500], ['DECIMAL_HIGH', 113, 40]] as const) {
  describe(`${name} limbs, against decimal.js`, function () {
    this.timeout(0);
    const holds = (check: (x: Decimal, y: Decimal, a: Oracle, b: Oracle) => void): void =>
      fc.assert(fc.property(values(precision), values(precision), (x, y) => check(x, y, toOracle(x), toOracle(y))), runs(count));

    it('compares', () => holds((x, y, a, b) => assert.equal(Math.sign(compare(x, y)), a.cmp(b))));

    it('truncates a quotient', () => holds((x, y, a, b) => {
      const quotient = a.div(b);
      assert.ok(toOracle(divide(x, y, precision)).eq(cutAt(quotient, topOf(quotient) - precision)));
    }));

    it('divides by a small number', () => {
      fc.assert(fc.property(values(precision), fc.integer({ min: 1, max: 600_000 }), (x, divisor) => {
        const quotient = toOracle(x).div(divisor);
        assert.ok(toOracle(divide(x, fromScaled(divisor, 0), precision)).eq(cutAt(quotient, topOf(quotient) - precision)));
      }), runs(count));
    });

    it('finds a quotient that comes out even', () => holds((x, y, a) => {
      fc.pre(x.limbs.length + y.limbs.length <= precision + 1);
      assert.ok(toOracle(divide(multiply(x, y, precision + 2), y, precision)).eq(a));
    }));

    it('loses less than a unit of the last full limb in a sum', () => holds((x, y, a, b) => {
      for (const [actual, exact] of [[add(x, y, precision), a.plus(b)], [subtract(x, y, precision), a.minus(b)]] as const) {
        const last = Math.max(x.top, y.top, actual.sign === 0 ? -Infinity : actual.top) + 1 - precision;
        assert.ok(toOracle(actual).minus(exact).abs().lt(unit(last).times(1.000000001)));
        if ([a, b].every((operand) => cutAt(operand, last).eq(operand))) assert.ok(toOracle(actual).eq(exact));
      }
    }));

    it('skips the low limb products, and truncates the rest', () => holds((x, y) => {
      let kept = 0n;
      x.limbs.forEach((p, i) => y.limbs.forEach((q, j) => {
        if (i + j <= precision) kept += BigInt(p) * BigInt(q) * 10n ** BigInt(9 * (precision - i - j));
      }));
      const product = new Exact(String(kept)).times(unit(x.top + y.top - precision)).times(x.sign * y.sign);
      const carried = topOf(product) > x.top + y.top;
      assert.ok(toOracle(multiply(x, y, precision)).eq(carried ? cutAt(product, topOf(product) + 1 - precision) : product));
    }));

    it('rounds', () => holds((x, _, a) => {
      assert.ok(toOracle(floor(x)).eq(a.floor()));
      assert.ok(toOracle(roundToLimbs(x, precision - 1)).eq(a.toNearest(unit(x.top + 2 - precision), Oracle.ROUND_HALF_UP)));
      assert.ok(toOracle(roundToEven17(x)).eq(a.toNearest(`2e${a.e - 16}`, Oracle.ROUND_HALF_UP)));
    }));
  });
}
