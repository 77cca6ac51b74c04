// Products with Decimal BASIC's truncations, as docs/arithmetic.md states them.
// `precision` is 3 limbs in DECIMAL and 113 in DECIMAL_HIGH.
//
// A sum of limb products exceeds 2^53, so it is held twice: roughly in a double, which gives its carry to within one, and
// exactly modulo 2^32, which gives the limb that is left.
import { type Decimal, decimalZero, limbAt, limbBase as base, normalized } from './decimal';

/** From this many limbs on, it pays to copy the factors to typed arrays. */
const longFactor = 12;
const capacity = 128;
const leftLimbs = new Float64Array(capacity);
const rightUpper = new Float64Array(capacity);
const rightLower = new Float64Array(capacity);
const roughSums = new Float64Array(capacity);
const lowSums = new Int32Array(capacity);

export function multiply(left: Decimal, right: Decimal, precision: number): Decimal {
  if (left.sign === 0 || right.sign === 0) return decimalZero;
  const a = left.limbs;
  const b = right.limbs;
  const columns = Math.min(precision + 1, a.length + b.length - 1);
  if (columns <= 4) sumFourColumns(left, right);
  else if (a.length === 1) scaleColumns(b, a[0], columns);
  else if (b.length === 1) scaleColumns(a, b[0], columns);
  else if (a.length < longFactor || b.length < longFactor) sumColumns(a, b, columns);
  else sumLongColumns(a, b, columns);

  const leading = carryThrough(columns);
  const carried = leading === 0 ? 0 : 1;
  const limbs = new Array<number>(carried === 0 ? columns : Math.min(precision, columns + 1));
  limbs[0] = leading;
  for (let index = carried; index < limbs.length; index++) limbs[index] = lowSums[index - carried];
  return normalized(left.sign * right.sign, left.top + right.top + carried, limbs);
}

/** All that DECIMAL needs, without loops. */
function sumFourColumns(left: Decimal, right: Decimal): void {
  const { imul } = Math;
  const a0 = left.limbs[0], a1 = limbAt(left, 1), a2 = limbAt(left, 2), a3 = limbAt(left, 3);
  const b0 = right.limbs[0], b1 = limbAt(right, 1), b2 = limbAt(right, 2), b3 = limbAt(right, 3);
  roughSums[0] = a0 * b0;
  roughSums[1] = a0 * b1 + a1 * b0;
  roughSums[2] = a0 * b2 + a1 * b1 + a2 * b0;
  roughSums[3] = a0 * b3 + a1 * b2 + a2 * b1 + a3 * b0;
  lowSums[0] = imul(a0, b0);
  lowSums[1] = imul(a0, b1) + imul(a1, b0);
  lowSums[2] = imul(a0, b2) + imul(a1, b1) + imul(a2, b0);
  lowSums[3] = imul(a0, b3) + imul(a1, b2) + imul(a2, b1) + imul(a3, b0);
}

function scaleColumns(limbs: readonly number[], factor: number, columns: number): void {
  for (let column = 0; column < columns; column++) {
    roughSums[column] = limbs[column] * factor;
    lowSums[column] = Math.imul(limbs[column], factor);
  }
}

function sumColumns(a: readonly number[], b: readonly number[], columns: number): void {
  for (let column = 0; column < columns; column++) {
    let rough = 0;
    let low = 0;
    for (let index = Math.max(0, column - b.length + 1), last = Math.min(column, a.length - 1); index <= last; index++) {
      rough += a[index] * b[column - index];
      low = (low + Math.imul(a[index], b[column - index])) | 0;
    }
    roughSums[column] = rough;
    lowSums[column] = low;
  }
}

/** With one factor split at 15 bits, both partial sums are exact in doubles. Two columns share each pass. */
function sumLongColumns(a: readonly number[], b: readonly number[], columns: number): void {
  for (let index = 0; index <= columns; index++) {
    const limb = index < b.length ? b[index] : 0;
    leftLimbs[index] = index < a.length ? a[index] : 0;
    rightUpper[index] = limb >> 15;
    rightLower[index] = limb & 0x7fff;
  }
  for (let column = 0; column < columns; column += 2) {
    let next = leftLimbs[column + 1];
    let upper = 0;
    let lower = 0;
    let nextUpper = rightUpper[column + 1] * leftLimbs[0];
    let nextLower = rightLower[column + 1] * leftLimbs[0];
    for (let index = 0, last = Math.min(column, b.length - 1); index <= last; index++) {
      const limb = leftLimbs[column - index];
      upper += limb * rightUpper[index];
      lower += limb * rightLower[index];
      nextUpper += next * rightUpper[index];
      nextLower += next * rightLower[index];
      next = limb;
    }
    putSum(column, upper, lower);
    putSum(column + 1, nextUpper, nextLower);
  }
}

function putSum(column: number, upper: number, lower: number): void {
  roughSums[column] = upper * 0x8000 + lower;
  lowSums[column] = (upper << 15) + (lower | 0);
}

/** Leaves the limbs in `lowSums`, and returns what is carried out of the first. */
function carryThrough(columns: number): number {
  let roughCarry = 0;
  let lowCarry = 0;
  for (let column = columns - 1; column >= 0; column--) {
    // The guess needs just the size of the sum to the right, so columns need not wait for each other.
    const guess = Math.floor((roughSums[column] + roughCarry) * 1e-9 + 0.5);
    const excess = (lowSums[column] + lowCarry - Math.imul(guess, base)) | 0;
    lowSums[column] = excess + ((excess >> 31) & base);
    lowCarry = ((guess | 0) + (excess >> 31)) | 0;
    roughCarry = roughSums[column] * 1e-9;
  }
  return lowCarry;
}
