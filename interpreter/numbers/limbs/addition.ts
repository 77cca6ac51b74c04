// Sums and differences with Decimal BASIC's truncations, as docs/arithmetic.md states them.
// `precision` is 3 limbs in DECIMAL and 113 in DECIMAL_HIGH.
import { Decimal, limbAt, limbBase as base, normalized } from './decimal';

export function compare(left: Decimal, right: Decimal): number {
  if (left.sign !== right.sign || left.sign === 0) return left.sign - right.sign;
  const order = left.top - right.top || compareLimbs(left, right, Math.max(left.limbs.length, right.limbs.length));
  return left.sign < 0 ? 0 - order : order;
}

export function compareLimbs(left: Decimal, right: Decimal, count: number): number {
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

/** A copy of `limbs` with zeros added up to `least`. */
function padded(limbs: readonly number[], least: number): number[] {
  if (limbs.length >= least && limbs.length > 8) return limbs.slice();
  const length = Math.max(least, limbs.length);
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
