import { allocateObjects } from '../runtime/array';
import type { DecimalDigits, Storage } from './arithmetic';
import type { ElementaryName } from './elementary/definitions';
import { precisePi, preciseValue } from './elementary/precise';
import { LimbCalculator, type Value } from './limbs/calculator';
import { type Decimal, fromDigits, fromScaled, isWhole, limbDigits, negated, toDouble } from './limbs/decimal';
import { compare } from './limbs/addition';
import { divide } from './limbs/division';
import { roundToLimbs } from './limbs/rounding';
import { smallPower } from './whole-numbers';

const storedLimbs = 112;

/** DECIMAL_HIGH. A whole value below 1E15 is always a JavaScript number. */
export class HighCalculator extends LimbCalculator<Value> {
  readonly name = 'high';
  readonly maxnum = fromScaled(1, 1008);
  private knownPi: Decimal | undefined;

  constructor() {
    super({ precision: storedLimbs + 1, width: 2034, greatestExponent: 1008, leastExponent: -1017, toleranceExponent: -1000 });
  }

  exact(value: Value): Decimal {
    return typeof value === 'number' ? fromScaled(value, 0) : value;
  }

  allocate(length: number): Storage<Value> {
    return allocateObjects<Value>(length, 0);
  }

  store(value: Value, overflowCode: number): Value {
    return typeof value === 'number' ? value : this.limited(roundToLimbs(value, storedLimbs), overflowCode);
  }

  override power(left: Value, right: Value): Value {
    return smallPower(left, right) ?? super.power(left, right);
  }

  floorOfQuotient(left: Value, right: Value): Value {
    // Below 1E15 a quotient that is not whole is too far from a whole number for the double to round to it.
    if (typeof left === 'number' && typeof right === 'number' && right !== 0) return Math.floor(left / right) + 0;
    const dividend = this.exact(left);
    const divisor = this.exact(right);
    const wholeLimbs = dividend.top - divisor.top + 1;
    const needsEveryLimb = dividend.sign * divisor.sign <= 0 || wholeLimbs >= this.precision;
    return this.floor(needsEveryLimb ? this.divide(left, right) : divide(dividend, divisor, Math.max(wholeLimbs, 0)));
  }

  pi(): Decimal {
    return (this.knownPi ??= precisePi(this.precision));
  }

  epsilon(value: Value): Value {
    const { sign, top } = this.exact(value);
    const { leastExponent } = this.measures;
    return fromScaled(1, sign === 0 ? leastExponent : Math.max(leastExponent, (top + 1 - storedLimbs) * limbDigits));
  }

  protected constant(digits: DecimalDigits): Decimal {
    return roundToLimbs(fromDigits(digits, storedLimbs + 1), storedLimbs);
  }

  protected exceedsRange(value: Decimal): boolean {
    if (value.top < this.maxnum.top) return false;
    return compare(roundToLimbs(value.sign < 0 ? negated(value) : value, storedLimbs), this.maxnum) > 0;
  }

  protected evaluate(name: ElementaryName, degrees: boolean, x: Decimal, y: Decimal): Decimal | undefined {
    return preciseValue(name, degrees, x, y, this.precision);
  }

  protected powerOfPositive(base: Decimal, exponent: Decimal): Decimal | undefined {
    if (!isWhole(exponent) || exponent.top > 0) return this.evaluate('^', false, base, exponent);
    const power = this.wholePower(base, Math.abs(toDouble(exponent)));
    return exponent.sign > 0 ? power : divide(fromScaled(1, 0), power, this.precision);
  }
}
