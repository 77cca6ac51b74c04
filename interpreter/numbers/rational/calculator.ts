import { allocateObjects } from '../../runtime/array';
import type { Calculator, DecimalDigits, MathFunction, Storage, Stride } from '../arithmetic';
import { absolute, bigPowerOfTen, bitLength, floorDivide, smallGcd } from '../big-integers';
import { even17Value } from '../decimal/calculator';
import { digitsOfDouble, parseDigits } from '../digits';
import type { ElementaryName } from '../elementary/definitions';
import { precisePi } from '../elementary/precise';
import { abridged, describeCall, divisionByZero, exponentNotWhole, overflow, zeroToNegativePower } from '../faults';
import { randomDecimal } from '../limbs/calculator';
import { type Decimal, fromDigits, toDigits } from '../limbs/decimal';
import { sumOfProducts } from '../linear-algebra';
import type { RandomSequence } from '../random';
import { smallPower, wholeFunction } from '../whole-numbers';
import {
  denominatorOf, digitLimit, digitsOf, Fraction, inLowestTerms, numeratorOf, product, type Rational, rationalOf, sum, tooLarge,
} from './fraction';

/** A constant may be 1 followed by this many zeros. */
const greatestExponent = 1_000_000;
/** The factorial of a greater number is past `digitLimit`, which would take days to find out. */
const greatestFactorial = 15_000_000;

function toLimbs(value: Rational): Decimal {
  return fromDigits(digitsOf(value, 60), Infinity);
}

/** The numerator of `value` over the product of both denominators. Multiplying by one would copy a long number. */
function crossTerm(value: Rational, other: Rational): bigint {
  const denominator = denominatorOf(other);
  return denominator === 1n ? numeratorOf(value) : numeratorOf(value) * denominator;
}

function parseConstant(text: string): Rational | 'overflow' | 'invalid' {
  const digits = parseDigits(text);
  if (!digits) return 'invalid';
  return Math.abs(digits.exponent) > greatestExponent + digits.digits.length ? 'overflow' : rationalOf(digits);
}

/** RATIONAL: exact fractions of any size. */
export class RationalCalculator implements Calculator<Rational, Rational> {
  readonly name = 'rational';
  readonly zero = 0;
  readonly one = 1;
  /** A program cannot name it. It stands for "no limit", as in MAXLEN. */
  readonly maxnum = new Fraction(bigPowerOfTen(99), 1n);
  readonly negativeCountCode = 4000;
  private knownPi: Rational | undefined;

  allocate(length: number): Storage<Rational> {
    return allocateObjects<Rational>(length, 0);
  }

  parse(text: string): Rational | 'overflow' | 'invalid' {
    const [numerator, denominator = 1, ...extra] = text.split('/').map((part) => parseConstant(part.trim()));
    if (extra.length > 0 || denominator === 0) return 'invalid';
    if (typeof numerator === 'string') return numerator;
    return typeof denominator === 'string' ? denominator : this.divide(numerator, denominator);
  }

  literal(text: string): Rational {
    const value = parseConstant(text);
    return typeof value === 'string' ? overflow(1001, false, abridged(text)) : value;
  }

  format(value: Rational): string {
    if (typeof value === 'number') return String(value);
    return value.denominator === 1n ? String(value.numerator) : `${value.numerator}/${value.denominator}`;
  }

  serialize(value: Rational): string {
    return this.format(value);
  }

  digits(value: Rational, places: number): DecimalDigits {
    return digitsOf(value, places);
  }

  fromReal(value: number): Rational {
    return Number.isFinite(value) ? rationalOf(digitsOfDouble(value)) : overflow(1002, value < 0);
  }

  toReal(value: Rational): number {
    if (typeof value === 'number') return value + 0;
    const [numerator, denominator] = [Number(value.numerator), Number(value.denominator)];
    if (Number.isFinite(numerator) && Number.isFinite(denominator)) return numerator / denominator;
    const { negative, digits, exponent } = digitsOf(value, 20);
    return (negative ? -1 : 1) * Math.min(Number.MAX_VALUE, Number(`.${digits.slice(0, 20)}e${exponent}`));
  }

  toPoint(value: Rational): readonly [number, number] {
    return [this.toReal(value), 0];
  }

  pi(): Rational {
    return (this.knownPi ??= rationalOf(toDigits(precisePi(112))));
  }

  random(sequence: RandomSequence): Rational {
    return rationalOf(toDigits(randomDecimal(sequence.fraction50())));
  }

  powerOfTen(exponent: number): Rational {
    return this.power(10, exponent);
  }

  fromBigInt(value: bigint): Rational {
    return inLowestTerms(value, 1n);
  }

  toBigInt(value: Rational): bigint {
    return numeratorOf(value);
  }

  add(left: Rational, right: Rational): Rational {
    if (typeof left === 'number' && typeof right === 'number' && Math.abs(left + right) < 1e15) return left + right;
    return sum(numeratorOf(left), denominatorOf(left), numeratorOf(right), denominatorOf(right));
  }

  subtract(left: Rational, right: Rational): Rational {
    return this.add(left, this.negate(right));
  }

  multiply(left: Rational, right: Rational): Rational {
    if (typeof left === 'number' && typeof right === 'number' && Math.abs(left * right) < 1e15) return left * right;
    return product(numeratorOf(left), denominatorOf(left), numeratorOf(right), denominatorOf(right));
  }

  divide(left: Rational, right: Rational): Rational {
    if (right === 0) divisionByZero(this.format(left));
    if (typeof left === 'number' && typeof right === 'number') {
      const common = smallGcd(left, right) * Math.sign(right);
      return common === right ? left / right + 0 : new Fraction(BigInt(left / common), BigInt(right / common));
    }
    const divisor = numeratorOf(right);
    const factor = divisor < 0n ? -denominatorOf(right) : denominatorOf(right);
    return product(numeratorOf(left), denominatorOf(left), factor, absolute(divisor));
  }

  negate(value: Rational): Rational {
    return typeof value === 'number' ? 0 - value : new Fraction(-value.numerator, value.denominator);
  }

  power(base: Rational, exponent: Rational): Rational {
    if (typeof exponent !== 'number' || exponent !== (exponent | 0)) exponentNotWhole(this.format(base), this.format(exponent));
    const small = smallPower(base, exponent);
    if (small !== undefined) return small;
    if (base === 0 && exponent < 0) zeroToNegativePower(this.format(exponent));
    const factor = exponent < 0 ? this.divide(1, base) : base;
    const [numerator, denominator, count] = [numeratorOf(factor), denominatorOf(factor), Math.abs(exponent)];
    if ((Math.max(bitLength(numerator), bitLength(denominator)) - 1) * count * Math.log10(2) > digitLimit) tooLarge();
    return inLowestTerms(numerator ** BigInt(count), denominator ** BigInt(count));
  }

  floor(value: Rational): Rational {
    return typeof value === 'number' ? value : this.fromBigInt(floorDivide(value.numerator, value.denominator));
  }

  floorOfQuotient(left: Rational, right: Rational): Rational {
    if (right === 0) divisionByZero(this.format(left));
    if (typeof left === 'number' && typeof right === 'number') return Math.floor(left / right) + 0;
    const dividend = crossTerm(left, right);
    const divisor = crossTerm(right, left);
    return this.fromBigInt(divisor < 0n ? floorDivide(-dividend, -divisor) : floorDivide(dividend, divisor));
  }

  nearest(value: Rational): Rational {
    return typeof value === 'number' ? value : this.floor(this.add(value, new Fraction(1n, 2n)));
  }

  /** Fractions lie arbitrarily close together. */
  epsilon(): Rational {
    return 0;
  }

  compare(left: Rational, right: Rational): number {
    if (typeof left === 'number' && typeof right === 'number') return left - right;
    const a = crossTerm(left, right);
    const b = crossTerm(right, left);
    return a < b ? -1 : a > b ? 1 : 0;
  }

  equals(left: Rational, right: Rational): boolean {
    if (typeof left === 'number' || typeof right === 'number') return left === right;
    return left.numerator === right.numerator && left.denominator === right.denominator;
  }

  isZero(value: Rational): boolean {
    return value === 0;
  }

  conjugate(value: Rational): Rational {
    return value;
  }

  store(value: Rational): Rational {
    return value;
  }

  inRange(value: Rational): Rational {
    return value;
  }

  elementary(name: ElementaryName, degrees: boolean, x: Rational, y?: Rational): Rational {
    const value = even17Value(name, degrees, toLimbs(x), toLimbs(y ?? 0));
    return value ? rationalOf(toDigits(value)) : overflow(1003, false, describeCall<Rational>(this, name, x, y));
  }

  specialize(name: string, _degrees: boolean, general: MathFunction<Rational>): MathFunction<Rational> {
    if (name === 'NUMER') return (x) => this.fromBigInt(numeratorOf(x));
    if (name === 'DENOM') return (x) => this.fromBigInt(denominatorOf(x));
    if (name === 'FACT') return (x) => (this.compare(x, greatestFactorial) > 0 ? tooLarge() : general(x));
    if (name !== 'MOD') return wholeFunction(name, general);
    // One division, where the general rule also multiplies and subtracts.
    return wholeFunction<Rational>(name, (x, y) => {
      if (y === 0 || denominatorOf(x) !== 1n || denominatorOf(y!) !== 1n) return general(x, y);
      const divisor = numeratorOf(y!);
      const rest = numeratorOf(x) % divisor;
      return this.fromBigInt(rest !== 0n && rest < 0n !== divisor < 0n ? rest + divisor : rest);
    });
  }

  innerProduct(left: Stride<Rational>, right: Stride<Rational>, count: number): Rational {
    return sumOfProducts<Rational, Rational>(this, left, right, count);
  }

  eliminate(entry: Rational, factor: Rational, pivotEntry: Rational): Rational {
    return this.subtract(entry, this.multiply(factor, pivotEntry));
  }
}
