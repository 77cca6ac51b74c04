import type { DecimalDigits, Storage } from '../arithmetic';
import { formatDigits, parseShort } from '../digits';
import { allocateDoubles } from '../double-storage';
import { Ball } from '../elementary/ball';
import type { ElementaryName } from '../elementary/definitions';
import { inPlace } from '../elementary/in-place';
import { preciseValue } from '../elementary/precise';
import { overflow } from '../faults';
import { LimbCalculator, type Value } from '../limbs/calculator';
import { Decimal, exponentOf, fromDigits, fromScaled, isWhole, negated, toDouble } from '../limbs/decimal';
import { compare, subtract } from '../limbs/addition';
import { divide } from '../limbs/division';
import { multiply } from '../limbs/multiplication';
import { floor, roundToEven17 } from '../limbs/rounding';
import type { Deferred, Wide } from './deferred';
import { estimateOf, even17Of } from './even17';
import { digitsOfStored, fromDecimal, greatestStored, toDecimal } from './stored';

const one = fromScaled(1, 0);
const nineTenths = fromScaled(9, -1);
const elevenTenths = fromScaled(11, -1);
/** Enough that a function's true value, so rounded, is on the right side of a 17-digit tie, or on it. */
const preciseLimbs = 6;

const first = new Ball();
const second = new Ball();

/** A function's true value under R17, or `undefined` if it is infinite. With `underflows`, one far below 1E-99 may be zero. */
export function even17Value(name: ElementaryName, degrees: boolean, x: Decimal, y: Decimal, underflows = false): Decimal | undefined {
  inPlace(name, degrees)(estimateOf(x, first), estimateOf(y, second));
  const estimate = even17Of(first);
  if (estimate && (estimate.sign !== 0 || underflows)) return estimate;
  const value = preciseValue(name, degrees, x, y, preciseLimbs);
  return value && roundToEven17(value);
}

/** DECIMAL, by the letter of its rules. Compiled expressions come here only when their estimates cannot decide. */
export class DecimalCalculator extends LimbCalculator<number, Deferred> {
  readonly name = 'decimal';
  readonly maxnum = greatestStored;

  constructor() {
    super({ precision: 3, width: 15, greatestExponent: 99, leastExponent: -99, toleranceExponent: -15 });
  }

  exact(value: Wide): Decimal {
    if (typeof value === 'number') return toDecimal(value);
    return value instanceof Decimal ? value : this.exact(value.recipe.exact(value.operands));
  }

  allocate(length: number): Storage<number> {
    return allocateDoubles(length);
  }

  store(value: Wide, overflowCode: number): number {
    if (typeof value === 'number') return value;
    const exact = this.exact(value);
    const stored = fromDecimal(exact);
    if (Math.abs(stored) > greatestStored) overflow(overflowCode, stored < 0, this.format(exact));
    return stored;
  }

  override parse(text: string): number | 'overflow' | 'invalid' {
    const short = parseShort(text);
    return Number.isNaN(short) ? super.parse(text) : short;
  }

  override format(value: Wide): string {
    return typeof value === 'number' && value === (value | 0) ? String(value | 0) : formatDigits(this.digits(value), 15);
  }

  override digits(value: Wide): DecimalDigits {
    return typeof value === 'number' ? digitsOfStored(value) : super.digits(value);
  }

  override fromReal(value: number): number {
    return Number.isInteger(value) && Math.abs(value) < 1e15 ? value : super.fromReal(value);
  }

  pi(): Decimal {
    return this.constant({ negative: false, digits: '3141592653589793238', exponent: 1 });
  }

  epsilon(value: Wide): Value {
    const exact = this.exact(value);
    return fromDecimal(fromScaled(1, exact.sign === 0 ? -99 : Math.max(-99, Math.min(100, exponentOf(exact)) - 15)));
  }

  protected constant(digits: DecimalDigits): Decimal {
    return fromDigits(digits, this.precision);
  }

  protected exceedsRange(value: Decimal): boolean {
    return value.top >= 11 && Math.abs(fromDecimal(value)) > greatestStored;
  }

  protected evaluate(name: ElementaryName, degrees: boolean, x: Decimal, y: Decimal): Decimal | undefined {
    return even17Value(name, degrees, x, y, true);
  }

  protected powerOfPositive(base: Decimal, exponent: Decimal, signed: Decimal): Decimal | undefined {
    const nearOne = compare(signed, nineTenths) > 0 && compare(signed, elevenTenths) < 0;
    if (nearOne || exponent.top > 0) return this.evaluate('^', false, base, exponent);
    const size = exponent.sign < 0 ? negated(exponent) : exponent;
    const whole = floor(size);
    const power = this.wholePower(base, toDouble(whole));
    const factor = exponent.sign < 0 ? divide(one, power, this.precision) : power;
    if (isWhole(exponent)) return roundToEven17(factor);

    const fraction = subtract(exponent, exponent.sign < 0 ? negated(whole) : whole, preciseLimbs);
    inPlace('^', false)(estimateOf(base, first), estimateOf(fraction, second));
    estimateOf(factor, second);
    return even17Of(first.multiply(second.high, second.low, second.error)) ?? this.timesFractionalPower(factor, base, fraction);
  }

  private timesFractionalPower(factor: Decimal, base: Decimal, fraction: Decimal): Decimal | undefined {
    const power = preciseValue('^', false, base, fraction, preciseLimbs);
    return power && roundToEven17(multiply(factor, power, 2 * preciseLimbs));
  }
}

export const exactDecimal = new DecimalCalculator();
