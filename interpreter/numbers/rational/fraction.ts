import { arithmeticMessages } from '../../../language/messages/arithmetic';
import { raise } from '../../runtime/exception';
import type { DecimalDigits } from '../arithmetic';
import { bigPowerOfTen, bitLength, gcd } from '../big-integers';
import { digitsOfScaled } from '../digits';

/** In lowest terms, with a positive denominator. */
export class Fraction {
  constructor(readonly numerator: bigint, readonly denominator: bigint) {}
}

/** A whole value below 1E15 is always a JavaScript number. */
export type Rational = number | Fraction;

/** Well short of the size at which V8 refuses a BigInt. */
export const digitLimit = 100_000_000;

export function tooLarge(): never {
  raise(-104, arithmeticMessages.rationalTooLarge(digitLimit));
}

export function numeratorOf(value: Rational): bigint {
  return typeof value === 'number' ? BigInt(value) : value.numerator;
}

export function denominatorOf(value: Rational): bigint {
  return typeof value === 'number' ? 1n : value.denominator;
}

/** The parts must be as `Fraction` holds them. */
export function inLowestTerms(numerator: bigint, denominator: bigint): Rational {
  const small = denominator === 1n && numerator < 1_000_000_000_000_000n && numerator > -1_000_000_000_000_000n;
  return small ? Number(numerator) : new Fraction(numerator, denominator);
}

/** For a positive denominator. */
export function reduced(numerator: bigint, denominator: bigint): Rational {
  const common = gcd(numerator, denominator);
  return inLowestTerms(numerator / common, denominator / common);
}

/** a/b + c/d. Dividing out common factors first keeps the arguments of `gcd` small. */
export function sum(a: bigint, b: bigint, c: bigint, d: bigint): Rational {
  if (b === 1n && d === 1n) return inLowestTerms(a + c, 1n);
  const common = b === 1n || d === 1n ? 1n : gcd(b, d);
  if (common === 1n) return inLowestTerms(a * d + c * b, b * d);
  const share = b / common;
  const numerator = a * (d / common) + c * share;
  const further = gcd(numerator, common);
  return further === 1n ? inLowestTerms(numerator, share * d) : inLowestTerms(numerator / further, share * (d / further));
}

/** a/b * c/d */
export function product(a: bigint, b: bigint, c: bigint, d: bigint): Rational {
  const first = d === 1n ? 1n : gcd(a, d);
  const second = b === 1n ? 1n : gcd(c, b);
  try {
    if (first === 1n && second === 1n) return inLowestTerms(a * c, b * d);
    return inLowestTerms((a / first) * (c / second), (b / second) * (d / first));
  } catch (fault) {
    if (fault instanceof RangeError && /BigInt/.test(fault.message)) tooLarge();
    throw fault;
  }
}

export function rationalOf({ negative, digits, exponent }: DecimalDigits): Rational {
  const coefficient = negative ? -BigInt(digits) : BigInt(digits);
  const scale = exponent - digits.length;
  return scale >= 0 ? inLowestTerms(coefficient * bigPowerOfTen(scale), 1n) : reduced(coefficient, bigPowerOfTen(-scale));
}

/** Cut off after at least `places` decimals and as many significant digits. */
export function digitsOf(value: Rational, places: number): DecimalDigits {
  const [numerator, denominator] = [numeratorOf(value), denominatorOf(value)];
  if (denominator === 1n) return digitsOfScaled(numerator, 0);
  const scale = places + 2 + Math.max(0, Math.ceil((bitLength(denominator) - bitLength(numerator)) * Math.log10(2)));
  return digitsOfScaled((numerator * bigPowerOfTen(scale)) / denominator, -scale);
}
