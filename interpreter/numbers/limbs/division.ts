// Quotients with Decimal BASIC's truncations, as docs/arithmetic.md states them.
// `precision` is 3 limbs in DECIMAL and 113 in DECIMAL_HIGH.
import { roundToEven } from '../double-double';
import { compareLimbs } from './addition';
import { type Decimal, decimalZero, limbAt, limbBase as base, normalized } from './decimal';

/** The divisor must not be zero. */
export function divide(left: Decimal, right: Decimal, precision: number): Decimal {
  if (left.sign === 0) return decimalZero;
  return right.limbs.length === 1 ? divideByLimb(left, right, precision + 1) : divideByLimbs(left, right, precision + 1);
}

function divideByLimb(left: Decimal, right: Decimal, count: number): Decimal {
  const dividend = left.limbs;
  const divisor = right.limbs[0];
  const skipped = dividend[0] < divisor ? 1 : 0;
  const limbs = new Array<number>(count);
  if (divisor < 500_000) divideInDoubles(dividend, skipped, divisor, limbs);
  else divideModulo32Bits(dividend, skipped, divisor, limbs);
  return normalized(left.sign * right.sign, left.top - right.top - skipped, limbs);
}

/**
 * Every step is exact in doubles. The remainder skips ahead two limbs at a time, which halves the chain of steps that wait
 * for one another. It carries an extra half, which keeps each floor clear of the rounding in `reciprocal`.
 */
function divideInDoubles(dividend: readonly number[], skipped: number, divisor: number, quotients: number[]): void {
  const reciprocal = 1 / divisor;
  const ofBase = base % divisor;
  const ofSquare = ofBase * ofBase - divisor * Math.floor((ofBase * ofBase + 0.5) * reciprocal);
  let remainder = (skipped === 1 ? dividend[0] : 0) + 0.5;
  for (let index = 0, at = skipped; index < quotients.length; index += 2, at += 2) {
    const first = at < dividend.length ? dividend[at] : 0;
    const second = at + 1 < dividend.length ? dividend[at + 1] : 0;
    const partial = remainder * base + (first + (0.5 - base / 2));
    const quotient = Math.floor(partial * reciprocal);
    quotients[index] = quotient | 0;
    if (index + 1 < quotients.length) {
      quotients[index + 1] = (((partial - quotient * divisor) * base + (second + (0.5 - base / 2))) * reciprocal) | 0;
    }
    const congruent = remainder * ofSquare + (first * ofBase + second + 0.5 * (1 - ofSquare));
    remainder = congruent - divisor * Math.floor(congruent * reciprocal);
  }
}

function divideModulo32Bits(dividend: readonly number[], skipped: number, divisor: number, quotients: number[]): void {
  const reciprocal = 1 / divisor;
  let remainder = skipped === 1 ? dividend[0] : 0;
  for (let index = 0; index < quotients.length; index++) {
    const limb = index + skipped < dividend.length ? dividend[index + skipped] : 0;
    let quotient = ((remainder * base + limb) * reciprocal) | 0;
    remainder = (Math.imul(remainder, base) + limb - Math.imul(quotient, divisor)) | 0;
    if (remainder < 0) {
      remainder += divisor;
      quotient--;
    } else if (remainder >= divisor) {
      remainder -= divisor;
      quotient++;
    }
    quotients[index] = quotient;
  }
}

/** The columns of the remainder. They may be negative or exceed the base, so that a step carries nothing. */
const rest = new Float64Array(256);
const divisorLimbs = new Int32Array(128);

/** Long division by the nearest multiple, so that a limb of the quotient may be negative until the end. */
function divideByLimbs(left: Decimal, right: Decimal, count: number): Decimal {
  const { length } = right.limbs;
  const skipped = compareLimbs(left, right, length) < 0 ? 1 : 0;
  const reciprocal = 1 / (right.limbs[0] + (right.limbs[1] + limbAt(right, 2) / base) / base);
  const end = count + length + 3;
  for (let index = 0; index < length; index++) divisorLimbs[index] = right.limbs[index];
  for (let index = 0; index < end; index++) rest[index] = index + skipped === 0 ? 0 : limbAt(left, index + skipped - 1);

  const limbs = new Array<number>(count);
  for (let at = 0; at < count; at++) {
    const quotient = roundToEven((rest[at] * base + rest[at + 1] + (rest[at + 2] + rest[at + 3] / base) / base) * reciprocal) | 0;
    if (quotient !== 0) subtractMultiple(at, length, quotient);
    rest[at + 1] += rest[at] * base;
    limbs[at] = quotient;
  }

  let borrow = isNegative(count, end) ? -1 : 0;
  for (let index = count - 1; index >= 0; index--) {
    const limb = limbs[index] + borrow;
    borrow = limb >> 31;
    limbs[index] = limb + (borrow & base);
  }
  return normalized(left.sign * right.sign, left.top - right.top - skipped, limbs);
}

/** Takes `factor` times the divisor from the columns after `at`. */
function subtractMultiple(at: number, length: number, factor: number): void {
  const scale = factor / base;
  let carry = 0;
  for (let index = length - 1; index >= 0; index--) {
    // The product is `upper * base + lower`, and `lower` is small enough to be found modulo 2^32.
    const upper = (divisorLimbs[index] * scale) | 0;
    const lower = (Math.imul(divisorLimbs[index], factor) - Math.imul(upper, base)) | 0;
    rest[at + index + 1] -= (lower + carry) | 0;
    carry = upper;
  }
  rest[at] -= carry;
}

function isNegative(start: number, end: number): boolean {
  let value = 0;
  // Once it is this large, the columns that follow cannot change its sign.
  for (let index = start; index < end && Math.abs(value) < 1e6; index++) value = value * base + rest[index];
  return value < 0;
}
