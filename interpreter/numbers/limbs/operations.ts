// The four operations with Decimal BASIC's truncations, as docs/arithmetic.md states them. `precision` is 3 limbs in
// DECIMAL and 113 in DECIMAL_HIGH.
import { bigPowerOfTen } from '../big-integers';
import { coefficientOf, Decimal, decimalZero, fromBigScaled, limbAt, limbDigits, normalized, scaleOf } from './decimal';

// A local constant, which V8 folds into the loops.
const base = 1_000_000_000;

export function compare(left: Decimal, right: Decimal): number {
  if (left.sign !== right.sign || left.sign === 0) return left.sign - right.sign;
  const order = left.top - right.top || compareLimbs(left, right, Math.max(left.limbs.length, right.limbs.length));
  return left.sign < 0 ? 0 - order : order;
}

function compareLimbs(left: Decimal, right: Decimal, count: number): number {
  for (let index = 0; index < count; index++) {
    const difference = limbAt(left, index) - limbAt(right, index);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function add(left: Decimal, right: Decimal, precision: number): Decimal {
  return combine(left, right, right.sign, precision);
}

export function subtract(left: Decimal, right: Decimal, precision: number): Decimal {
  return combine(left, right, 0 - right.sign, precision);
}

function combine(left: Decimal, right: Decimal, rightSign: number, precision: number): Decimal {
  if (rightSign === 0) return left;
  if (left.sign === 0) return new Decimal(rightSign, right.top, right.limbs);
  if (left.sign === rightSign) {
    return left.top >= right.top ? addMagnitude(rightSign, left, right, precision) : addMagnitude(rightSign, right, left, precision);
  }
  return (left.top - right.top || compareLimbs(left, right, precision)) >= 0
    ? subtractMagnitude(left.sign, left, right, precision)
    : subtractMagnitude(rightSign, right, left, precision);
}

/** A copy of `limbs` with zeros added up to `length`. */
function padded(limbs: readonly number[], length: number): number[] {
  if (limbs.length >= length) return limbs.slice();
  const copy = new Array<number>(length);
  for (let index = 0; index < length; index++) copy[index] = index < limbs.length ? limbs[index] : 0;
  return copy;
}

function addMagnitude(sign: number, larger: Decimal, smaller: Decimal, precision: number): Decimal {
  const offset = larger.top - smaller.top;
  if (offset >= precision) return new Decimal(sign, larger.top, larger.limbs);
  const other = smaller.limbs;
  const end = Math.min(precision, offset + other.length);
  const limbs = padded(larger.limbs, end);
  let carry = 0;
  let index = end - 1;
  for (; index >= offset; index--) {
    // Without a branch, which would be mispredicted half of the time.
    const excess = (limbs[index] + other[index - offset] + carry - base) | 0;
    carry = (excess >> 31) + 1;
    limbs[index] = (excess + ((excess >> 31) & base)) | 0;
  }
  for (; carry !== 0 && index >= 0; index--) {
    carry = limbs[index] === base - 1 ? 1 : 0;
    limbs[index] = carry === 0 ? limbs[index] + 1 : 0;
  }
  if (carry === 0) return normalized(sign, larger.top, limbs);
  if (limbs.length < precision) limbs.push(0);
  for (index = limbs.length - 1; index > 0; index--) limbs[index] = limbs[index - 1];
  limbs[0] = 1;
  return normalized(sign, larger.top + 1, limbs);
}

function subtractMagnitude(sign: number, larger: Decimal, smaller: Decimal, precision: number): Decimal {
  const offset = larger.top - smaller.top;
  if (offset >= precision) return new Decimal(sign, larger.top, larger.limbs);
  const other = smaller.limbs;
  const end = Math.min(precision, offset + other.length);
  const limbs = padded(larger.limbs, end);
  let borrow = 0;
  let index = end - 1;
  for (; index >= offset; index--) {
    const difference = (limbs[index] - other[index - offset] + borrow) | 0;
    borrow = difference >> 31;
    limbs[index] = (difference + (borrow & base)) | 0;
  }
  for (; borrow !== 0; index--) {
    borrow = limbs[index] === 0 ? -1 : 0;
    limbs[index] = borrow === 0 ? limbs[index] - 1 : base - 1;
  }
  return normalized(sign, larger.top, limbs);
}

/**
 * Sums of limb products exceed 2^53, so each is formed twice: in doubles, which give its carry to within one, and modulo
 * 2^32, which gives the limb that is left.
 */
export function multiply(left: Decimal, right: Decimal, precision: number): Decimal {
  if (left.sign === 0 || right.sign === 0) return decimalZero;
  const a = left.limbs;
  const b = right.limbs;
  const columns = Math.min(precision + 1, a.length + b.length - 1);
  const limbs = new Array<number>(columns);
  let carry = 0;
  for (let column = columns - 1; column >= 0; column--) {
    let rough = 0;
    let low = 0;
    const last = Math.min(column, a.length - 1);
    for (let index = Math.max(0, column - b.length + 1); index <= last; index++) {
      const x = a[index];
      const y = b[column - index];
      rough += x * y;
      low = (low + Math.imul(x, y)) | 0;
    }
    let next = Math.floor((rough + carry) * 1e-9);
    let limb = (low + (carry | 0) - Math.imul(next, base)) | 0;
    if (limb < 0) {
      limb += base;
      next--;
    } else if (limb >= base) {
      limb -= base;
      next++;
    }
    limbs[column] = limb;
    carry = next;
  }
  const sign = left.sign * right.sign;
  if (carry === 0) return normalized(sign, left.top + right.top, limbs);
  const carried = new Array<number>(Math.min(precision, columns + 1));
  carried[0] = carry | 0;
  for (let index = 1; index < carried.length; index++) carried[index] = limbs[index - 1];
  return normalized(sign, left.top + right.top + 1, carried);
}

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
  const reciprocal = 1 / divisor;
  const skipped = dividend[0] < divisor ? 1 : 0;
  const limbs = new Array<number>(Math.min(count, 4));
  let remainder = skipped === 1 ? dividend[0] : 0;
  for (let index = 0; index < count; index++) {
    const exhausted = index + skipped >= dividend.length;
    if (exhausted && remainder === 0 && index >= 4) break;
    const limb = exhausted ? 0 : dividend[index + skipped];
    let quotient = ((remainder * base + limb) * reciprocal) | 0;
    remainder = (Math.imul(remainder, base) + limb - Math.imul(quotient, divisor)) | 0;
    if (remainder < 0) {
      remainder += divisor;
      quotient--;
    } else if (remainder >= divisor) {
      remainder -= divisor;
      quotient++;
    }
    limbs[index] = quotient;
  }
  return normalized(left.sign * right.sign, left.top - right.top - skipped, limbs);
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
