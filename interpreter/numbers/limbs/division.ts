// Quotients with Decimal BASIC's truncations, as docs/arithmetic.md states them.
// `precision` is 3 limbs in DECIMAL and 113 in DECIMAL_HIGH.
import { bigPowerOfTen } from '../big-integers';
import { compareLimbs } from './addition';
import { coefficientOf, type Decimal, decimalZero, fromBigScaled, limbAt, limbBase as base, limbDigits, normalized, scaleOf } from './decimal';

/** Beyond this, converting to BigInt and back pays for itself. */
const longestForSchoolbook = 40;

/** The divisor must not be zero. */
export function divide(left: Decimal, right: Decimal, precision: number): Decimal {
  if (left.sign === 0) return decimalZero;
  if (right.limbs.length === 1) return divideByLimb(left, right, precision + 1);
  if (right.limbs.length <= longestForSchoolbook) return divideByLimbs(left, right, precision + 1);
  const shift = Math.max(0, precision + 1 + right.limbs.length - left.limbs.length) * limbDigits;
  const quotient = (coefficientOf(left) * bigPowerOfTen(shift)) / coefficientOf(right);
  return fromBigScaled(quotient, scaleOf(left) - scaleOf(right) - shift, precision + 1);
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

/** Every step is exact, and the half keeps each quotient clear of the rounding in `reciprocal`. */
function divideInDoubles(dividend: readonly number[], skipped: number, divisor: number, quotients: number[]): void {
  const reciprocal = 1 / divisor;
  const scaled = base * reciprocal;
  // The remainder plus a half, which also keeps V8 from turning it into an integer and back at every step.
  let remainder = (skipped === 1 ? dividend[0] : 0) + 0.5;
  for (let index = 0; index < quotients.length; index++) {
    const limb = (index + skipped < dividend.length ? dividend[index + skipped] : 0) + (0.5 - base / 2);
    const quotient = Math.floor(remainder * scaled + limb * reciprocal);
    remainder = remainder * base + limb - quotient * divisor;
    quotients[index] = quotient | 0;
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

/** Long division. Each limb of the quotient is guessed in doubles, never too low, and seldom has to be taken back. */
function divideByLimbs(left: Decimal, right: Decimal, count: number): Decimal {
  const divisor = right.limbs;
  const skipped = compareLimbs(left, right, divisor.length) < 0 ? 1 : 0;
  const reciprocal = 1.000000000001 / (divisor[0] + (divisor[1] + limbAt(right, 2) / base) / base);
  // One limb of headroom comes first.
  const rest = new Array<number>(count + divisor.length + 3);
  for (let index = 0; index < rest.length; index++) rest[index] = index + skipped === 0 ? 0 : limbAt(left, index + skipped - 1);
  const limbs = new Array<number>(count);
  for (let at = 0; at < count; at++) {
    let quotient = ((rest[at] * base + rest[at + 1] + (rest[at + 2] + rest[at + 3] / base) / base) * reciprocal) | 0;
    if (quotient !== 0 && subtractMultiple(rest, at, divisor, quotient) < 0) {
      subtractMultiple(rest, at, divisor, -1);
      quotient--;
    }
    limbs[at] = quotient;
  }
  return normalized(left.sign * right.sign, left.top - right.top - skipped, limbs);
}

/** Takes `factor * divisor` from the limbs after `at`, and returns what is then left at `at`. */
function subtractMultiple(rest: number[], at: number, divisor: readonly number[], factor: number): number {
  const scale = factor / base;
  let carry = 0;
  for (let index = divisor.length - 1; index >= 0; index--) {
    // The product is `upper * base + lower`, where `lower` is within half a base or so of zero.
    const upper = (divisor[index] * scale + 0.5) | 0;
    const lower = (Math.imul(divisor[index], factor) - Math.imul(upper, base)) | 0;
    let limb = rest[at + index + 1] - lower - carry;
    carry = upper;
    for (; limb < 0; limb += base) carry++;
    for (; limb >= base; limb -= base) carry--;
    rest[at + index + 1] = limb;
  }
  return (rest[at] -= carry);
}
