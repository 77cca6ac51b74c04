import type { ArithmeticName } from '../../../language/dialect';
import type { Calculator, DecimalDigits, MathFunction, Storage, Stride } from '../arithmetic';
import { bigPowerOfTen } from '../big-integers';
import { digitsOfDouble, formatDigits, parseDigits } from '../digits';
import type { ElementaryName } from '../elementary/definitions';
import {
  abridged, describeCall, describePower, divisionByZero, negativeToFractionalPower, overflow, zeroToNegativePower,
} from '../faults';
import { sumOfProducts } from '../linear-algebra';
import type { RandomSequence } from '../random';
import { isSmallWhole, wholeFunction } from '../whole-numbers';
import {
  coefficientOf, type Decimal, decimalZero, exponentOf, fromBigScaled, fromDigits, fromScaled, isWhole, limbAt, limbBase, limbDigits,
  narrowed, negated, scaleOf, toDigits, toDouble,
} from './decimal';
import { add, compare, subtract } from './addition';
import { divide } from './division';
import { multiply } from './multiplication';
import { floor, roundToEven17 } from './rounding';

/** The measures of a decimal arithmetic. */
export interface LimbFormat {
  /** The limbs of an intermediate result. */
  readonly precision: number;
  /** The digits that PRINT shows. */
  readonly width: number;
  /** MAXNUM and the least positive value, as powers of ten. */
  readonly greatestExponent: number;
  readonly leastExponent: number;
  /** Half of EPS(1) is five times ten to this power. */
  readonly toleranceExponent: number;
}

/** Intermediate results end at about 1E147447. */
const greatestTop = 16382;

/** R17 of a multiple of 2^-50. */
export function randomDecimal(fraction: number): Decimal {
  return roundToEven17(fromBigScaled(BigInt(fraction * 2 ** 50) * 88817841970012523233890533447265625n, -50, 4));
}

/** A `Decimal`, a JavaScript number, or some `Other` form that stands for a `Decimal`. */
export type Value<Other = never> = number | Decimal | Other;

/** What DECIMAL and DECIMAL_HIGH share. */
export abstract class LimbCalculator<Stored extends Value, Other = never> implements Calculator<Stored, Value<Other>> {
  abstract readonly name: ArithmeticName;
  abstract readonly maxnum: Stored;
  readonly zero = 0 as Stored;
  readonly one = 1 as Stored;
  readonly negativeCountCode = 4000;
  protected readonly precision: number;
  private readonly half = fromScaled(5, -1);

  constructor(protected readonly measures: LimbFormat) {
    this.precision = measures.precision;
  }

  abstract exact(value: Value<Other>): Decimal;
  abstract allocate(length: number): Storage<Stored>;
  abstract store(value: Value<Other>, overflowCode: number): Stored;
  abstract pi(): Decimal;
  abstract epsilon(value: Value<Other>): Value;
  protected abstract constant(digits: DecimalDigits): Decimal;
  /** A function's value at this arithmetic's precision, or `undefined` if it is infinite. */
  protected abstract evaluate(name: ElementaryName, degrees: boolean, x: Decimal, y: Decimal): Decimal | undefined;
  /** For an exponent other than zero, and a result near the range. `signed` is the base before its sign was dropped. */
  protected abstract powerOfPositive(base: Decimal, exponent: Decimal, signed: Decimal): Decimal | undefined;

  parse(text: string): Stored | 'overflow' | 'invalid' {
    const digits = parseDigits(text);
    if (!digits) return 'invalid';
    const value = this.constant(digits);
    return this.exceedsRange(value) ? 'overflow' : this.store(value, 1002);
  }

  literal(text: string): Value {
    const value = this.constant(parseDigits(text)!);
    if (this.exceedsRange(value)) overflow(1001, false, abridged(text));
    return this.limited(value, 1001);
  }

  format(value: Value<Other>): string {
    return formatDigits(this.digits(value), this.measures.width);
  }

  serialize(value: Stored): string {
    return this.format(value);
  }

  digits(value: Value<Other>): DecimalDigits {
    return toDigits(this.exact(value));
  }

  fromReal(value: number): Stored {
    if (!Number.isFinite(value)) overflow(1002, value < 0);
    return this.store(fromDigits(digitsOfDouble(value), 3), 1002);
  }

  toReal(value: Value<Other>): number {
    if (typeof value === 'number') return value + 0;
    return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, toDouble(this.exact(value))));
  }

  toPoint(value: Value<Other>): readonly [number, number] {
    return [this.toReal(value), 0];
  }

  random(sequence: RandomSequence): Decimal {
    return randomDecimal(sequence.fraction50());
  }

  powerOfTen(exponent: number): Decimal {
    return fromScaled(1, exponent);
  }

  fromBigInt(value: bigint): Value {
    return narrowed(fromBigScaled(value, 0, this.precision));
  }

  toBigInt(value: Value<Other>): bigint {
    const whole = this.exact(value);
    return coefficientOf(whole) * bigPowerOfTen(scaleOf(whole));
  }

  add(left: Value<Other>, right: Value<Other>): Value {
    if (isSmallWhole(left) && isSmallWhole(right) && Math.abs(left + right) < 1e15) return left + right;
    return narrowed(add(this.exact(left), this.exact(right), this.precision));
  }

  subtract(left: Value<Other>, right: Value<Other>): Value {
    if (isSmallWhole(left) && isSmallWhole(right) && Math.abs(left - right) < 1e15) return left - right;
    return narrowed(subtract(this.exact(left), this.exact(right), this.precision));
  }

  multiply(left: Value<Other>, right: Value<Other>): Value {
    if (isSmallWhole(left) && isSmallWhole(right) && Math.abs(left * right) < 1e15) return left * right;
    return this.bounded(multiply(this.exact(left), this.exact(right), this.precision));
  }

  divide(left: Value<Other>, right: Value<Other>): Value {
    if (isSmallWhole(left) && isSmallWhole(right) && Number.isInteger(left / right)) return left / right;
    const divisor = this.exact(right);
    if (divisor.sign === 0) divisionByZero(this.format(left));
    return this.bounded(divide(this.exact(left), divisor, this.precision));
  }

  negate(value: Value<Other>): Value {
    return typeof value === 'number' ? 0 - value : negated(this.exact(value));
  }

  power(left: Value<Other>, right: Value<Other>): Value {
    const base = this.exact(left);
    const exponent = this.exact(right);
    if (exponent.sign === 0) return 1;
    if (base.sign === 0) return exponent.sign > 0 ? 0 : zeroToNegativePower(this.format(right));
    if (base.sign < 0 && !isWhole(exponent)) negativeToFractionalPower(this.format(left), this.format(right));
    const negative = base.sign < 0 && limbAt(exponent, exponent.top) % 2 === 1;
    const logarithm = base.top * limbDigits + Math.log10(base.limbs[0] + (limbAt(base, 1) + limbAt(base, 2) / limbBase) / limbBase);
    const size = Math.abs(logarithm) < 1e-9 ? 0 : logarithm * this.toReal(right);
    if (size < this.measures.leastExponent - 9) return 0;
    const power = size > this.measures.greatestExponent + 9
      ? undefined
      : this.powerOfPositive(base.sign < 0 ? negated(base) : base, exponent, base);
    if (!power || this.exceedsRange(power)) overflow(1002, negative, describePower(this.format(left), this.format(right)));
    return this.limited(negative ? negated(power) : power, 1002);
  }

  /** `base` to a power from 0 to 2^53, by repeated squaring. */
  protected wholePower(base: Decimal, exponent: number): Decimal {
    let result: Decimal | undefined;
    for (let square = base, rest = exponent; rest > 0; ) {
      if (rest % 2 === 1) result = result ? multiply(result, square, this.precision) : square;
      rest = Math.floor(rest / 2);
      if (rest > 0) square = multiply(square, square, this.precision);
    }
    return result ?? fromScaled(1, 0);
  }

  floor(value: Value<Other>): Value {
    return typeof value === 'number' ? Math.floor(value) : narrowed(floor(this.exact(value)));
  }

  nearest(value: Value<Other>): Value {
    return typeof value === 'number' ? Math.round(value) : this.floor(this.add(value, this.half));
  }

  compare(left: Value<Other>, right: Value<Other>): number {
    if (typeof left === 'number' && typeof right === 'number') return left - right;
    return compare(this.exact(left), this.exact(right));
  }

  equals(left: Value<Other>, right: Value<Other>): boolean {
    return this.compare(left, right) === 0;
  }

  isZero(value: Value<Other>): boolean {
    return typeof value === 'number' ? value === 0 : this.exact(value).sign === 0;
  }

  conjugate(value: Stored): Stored {
    return value;
  }

  inRange(value: Value<Other>, overflowCode: number): Value<Other> {
    return typeof value === 'number' ? value : this.limited(this.exact(value), overflowCode);
  }

  elementary(name: ElementaryName, degrees: boolean, x: Value<Other>, y?: Value<Other>): Value {
    const argument = this.exact(x);
    const value = this.evaluate(name, degrees, argument, y === undefined ? decimalZero : this.exact(y));
    if (value && !this.exceedsRange(value)) return this.limited(value, 1003);
    overflow(1003, value ? value.sign < 0 : name === 'SINH' && argument.sign < 0, describeCall(this, name, x, y));
  }

  specialize(name: string, _degrees: boolean, general: MathFunction<Value<Other>>): MathFunction<Value<Other>> {
    return wholeFunction(name, general);
  }

  innerProduct(left: Stride<Stored>, right: Stride<Stored>, count: number, overflowCode: number): Stored {
    return this.store(sumOfProducts<Stored, Value<Other>>(this, left, right, count), overflowCode);
  }

  eliminate(entry: Value<Other>, factor: Value<Other>, pivotEntry: Value<Other>): Value {
    const old = this.exact(entry);
    const rest = subtract(old, multiply(this.exact(factor), this.exact(pivotEntry), this.precision), this.precision);
    const { toleranceExponent } = this.measures;
    if (old.sign === 0 || (rest.top - old.top - 1) * limbDigits > toleranceExponent) return this.bounded(rest);
    if (rest.sign === 0 || exponentOf(rest) - exponentOf(old) > toleranceExponent + 2) return this.bounded(rest);
    const tolerance = multiply(old, fromScaled(5 * old.sign, toleranceExponent), this.precision);
    return compare(rest.sign < 0 ? negated(rest) : rest, tolerance) <= 0 ? 0 : this.bounded(rest);
  }

  /** Whether the value is beyond MAXNUM even when it is rounded for storing. */
  protected abstract exceedsRange(value: Decimal): boolean;

  protected limited(value: Decimal, overflowCode: number): Value {
    if (value.sign === 0 || exponentOf(value) <= this.measures.leastExponent) return 0;
    if (this.exceedsRange(value)) overflow(overflowCode, value.sign < 0, formatDigits(toDigits(value), 15));
    return narrowed(value);
  }

  private bounded(value: Decimal): Value {
    if (value.top > greatestTop) overflow(1002, value.sign < 0);
    return value.top < -greatestTop ? 0 : narrowed(value);
  }
}
