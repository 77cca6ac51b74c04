import type Decimal from 'decimal.js';
import { maxFixedDigits } from '../../../language/program/sizes';
import { allocateObjects } from '../../runtime/array';
import type { Calculator, DecimalDigits, MathFunction, Storage, Stride } from '../arithmetic';
import { parseDigits } from '../digits';
import { type ElementaryName, elementaryFunctions } from '../elementary/definitions';
import { describeCall, describePower, divisionByZero, negativeToFractionalPower, overflow, zeroToNegativePower } from '../faults';
import { sumOfProducts } from '../linear-algebra';
import type { RandomSequence } from '../random';
import { Exact, exact, Fixed, type FixedValue as Value, wholeDigits } from './fixed';
import { exactReals } from './reals';

/** The last digits of a function's value are noise, which would make INT(LOG10(1000)) 2. */
const functionDigits = 34;
const maxScale = 60;

function result(value: Decimal): Fixed {
  return value.isFinite() ? new Fixed(value) : overflow(1002, value.isNegative());
}

function withDecimals(value: Decimal, fraction: number): Fixed {
  return new Fixed(value, { whole: Math.max(wholeDigits(value), fraction === 0 ? 1 : 0), fraction });
}

/** OPTION ARITHMETIC FIXED. Sizes are no part of it: the compiler fits each value to its variable. */
export class FixedCalculator implements Calculator<Value, Value> {
  readonly name = 'fixed';
  readonly zero = 0;
  readonly one = 1;
  readonly maxnum = withDecimals(new Exact('9'.repeat(maxFixedDigits)), 0);
  readonly negativeCountCode = 4000;

  allocate(length: number): Storage<Value> {
    return allocateObjects<Value>(length, 0);
  }

  parse(text: string): Value | 'overflow' | 'invalid' {
    const digits = parseDigits(text);
    if (!digits) return 'invalid';
    if (digits.exponent > maxFixedDigits) return 'overflow';
    const [, decimals = '', scale = '0'] = /^[^.E]*(?:\.(\d*))?(?:E(.*))?$/i.exec(text) as RegExpExecArray;
    const value = new Exact(`${digits.negative ? '-' : ''}0.${digits.digits}0e${digits.exponent}`).toSignificantDigits();
    return withDecimals(value, Math.min(Math.max(decimals.length - Number(scale), 0), Exact.precision));
  }

  literal(text: string): Value {
    const value = this.parse(text);
    return typeof value === 'string' ? overflow(1001, false, text) : value;
  }

  format(value: Value): string {
    if (typeof value === 'number') return String(value);
    const fraction = value.size?.fraction ?? value.value.decimalPlaces();
    return value.value.toDecimalPlaces(fraction).toFixed(fraction).replace(/^(-?)0\./, '$1.');
  }

  /** With every digit of its size, and `E0` to show that they count. ASK DATUM reads the size from this. */
  serialize(stored: Value): string {
    const { value, size = { whole: 0, fraction: 0 } } = typeof stored === 'number' ? withDecimals(exact(stored), 0) : stored;
    const [whole, fraction = ''] = value.abs().toFixed(Math.max(size.fraction, value.decimalPlaces())).split('.');
    return `${value.lessThan(0) ? '-' : ''}${whole.replace(/^0/, '').padStart(fraction ? size.whole : size.whole || 1, '0')}.${fraction}E0`;
  }

  digits(value: Value): DecimalDigits | undefined {
    return parseDigits(exact(value).toExponential());
  }

  fromReal(value: number): Value {
    return Number.isInteger(value) && Math.abs(value) < 1e15 ? value + 0 : this.store(result(new Exact(value)), 1002);
  }

  toReal(value: Value): number {
    return typeof value === 'number' ? value : value.value.toNumber() + 0;
  }

  toPoint(value: Value): readonly [number, number] {
    return [this.toReal(value), 0];
  }

  add(left: Value, right: Value): Value {
    return result(exact(left).plus(exact(right)));
  }

  subtract(left: Value, right: Value): Value {
    return result(exact(left).minus(exact(right)));
  }

  multiply(left: Value, right: Value): Value {
    return result(exact(left).times(exact(right)));
  }

  divide(left: Value, right: Value): Value {
    return this.isZero(right) ? divisionByZero(this.format(left)) : result(exact(left).div(exact(right)));
  }

  power(base: Value, exponent: Value): Value {
    const [x, y] = [exact(base), exact(exponent)];
    if (x.isZero() && y.lessThan(0)) zeroToNegativePower(this.format(exponent));
    if (x.lessThan(0) && !y.isInteger()) negativeToFractionalPower(this.format(base), this.format(exponent));
    const power = x.pow(y);
    if (!power.isFinite()) overflow(1002, power.isNegative(), describePower(this.format(base), this.format(exponent)));
    return new Fixed(y.isInteger() ? power : power.toSignificantDigits(functionDigits));
  }

  negate(value: Value): Value {
    return typeof value === 'number' ? 0 - value : new Fixed(value.value.negated(), value.size);
  }

  conjugate(value: Value): Value {
    return value;
  }

  floor(value: Value): Value {
    return withDecimals(exact(value).floor(), 0);
  }

  nearest(value: Value): Value {
    return withDecimals(exact(value).toDecimalPlaces(0, Exact.ROUND_HALF_CEIL), 0);
  }

  epsilon(value: Value): Value {
    const fraction = typeof value === 'number' ? 0 : value.size?.fraction ?? maxFixedDigits;
    return withDecimals(new Exact(`1e-${fraction}`), fraction);
  }

  isZero(value: Value): boolean {
    return exact(value).isZero();
  }

  compare(left: Value, right: Value): number {
    return exact(left).comparedTo(exact(right));
  }

  equals(left: Value, right: Value): boolean {
    return this.compare(left, right) === 0;
  }

  store(value: Value, overflowCode: number): Value {
    if (typeof value === 'number' || wholeDigits(value.value) <= maxFixedDigits) return value;
    return overflow(overflowCode, value.value.isNegative(), value.value.toSignificantDigits(maxFixedDigits).toExponential().toUpperCase());
  }

  inRange(value: Value, overflowCode: number): Value {
    return this.store(value, overflowCode);
  }

  innerProduct(left: Stride<Value>, right: Stride<Value>, count: number, overflowCode: number): Value {
    return this.store(sumOfProducts(this, left, right, count), overflowCode);
  }

  eliminate(entry: Value, factor: Value, pivotEntry: Value): Value {
    const rest = exact(entry).minus(exact(factor).times(exact(pivotEntry)));
    return rest.isZero() || rest.e < exact(entry).e - functionDigits ? 0 : result(rest);
  }

  pi(): Value {
    return new Fixed(exactReals.pi());
  }

  random(sequence: RandomSequence): Value {
    return new Fixed(new Exact(sequence.fraction50()));
  }

  powerOfTen(exponent: number): Value {
    return new Fixed(new Exact(`1e${Math.max(-maxScale, Math.min(maxScale, exponent))}`));
  }

  fromBigInt(value: bigint): Value {
    return withDecimals(new Exact(value.toString()), 0);
  }

  toBigInt(value: Value): bigint {
    return BigInt(exact(value).toFixed(0));
  }

  elementary(name: ElementaryName, degrees: boolean, x: Value, y?: Value): Value {
    const value = elementaryFunctions[name](exactReals, degrees, exact(x), exact(y ?? 0));
    if (!value.isFinite()) overflow(1003, false, describeCall(this, name, x, y));
    return new Fixed(value.toSignificantDigits(functionDigits));
  }

  /** What is rounded to some decimals prints with just those. */
  specialize(name: string, _degrees: boolean, general: MathFunction<Value>): MathFunction<Value> {
    if (name !== 'ROUND' && name !== 'TRUNCATE') return general;
    return (x, places) => withDecimals(exact(general(x, places)), Math.max(0, Math.min(this.toReal(this.nearest(places ?? 0)), Exact.precision)));
  }
}
