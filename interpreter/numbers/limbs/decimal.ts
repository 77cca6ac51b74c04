import type { DecimalDigits } from '../arithmetic';
import { bigPowerOfTen } from '../big-integers';
import { digitsOfScaled, trimmedDigits } from '../digits';

export const limbBase = 1_000_000_000;
export const limbDigits = 9;

/** A sign and base-10^9 limbs aligned on the decimal point. Neither the first limb nor the last is zero. */
export class Decimal {
  /** @param top The first limb counts in units of `limbBase ** top`. */
  constructor(readonly sign: number, readonly top: number, readonly limbs: readonly number[]) {}
}

export const decimalZero = new Decimal(0, 0, new Array<number>(0));

/** Takes over `limbs`, which may have zeros at either end. */
export function normalized(sign: number, top: number, limbs: number[]): Decimal {
  let end = limbs.length;
  while (end > 0 && limbs[end - 1] === 0) end--;
  if (end === 0) return decimalZero;
  let start = 0;
  while (limbs[start] === 0) start++;
  if (start > 0) for (let index = start; index < end; index++) limbs[index - start] = limbs[index];
  // Popping a few is far cheaper than setting the length.
  if (limbs.length - (end - start) > 16) return new Decimal(sign, top - start, limbs.slice(0, end - start));
  for (let extra = limbs.length - (end - start); extra > 0; extra--) limbs.pop();
  return new Decimal(sign, top - start, limbs);
}

export function limbAt(value: Decimal, index: number): number {
  return index < value.limbs.length ? value.limbs[index] : 0;
}

export function negated(value: Decimal): Decimal {
  return new Decimal(0 - value.sign, value.top, value.limbs);
}

export function isWhole(value: Decimal): boolean {
  return value.limbs.length <= value.top + 1;
}

export const limbPowers = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, limbBase];

export function digitsInLimb(limb: number): number {
  let count = 1;
  while (limb >= limbPowers[count]) count++;
  return count;
}

/** The `n` for which a value other than zero is at least 10^(n-1) and less than 10^n. */
export function exponentOf(value: Decimal): number {
  return value.top * limbDigits + digitsInLimb(value.limbs[0]);
}

/** `coefficient * 10^exponent`, for a safe integer. */
export function fromScaled(coefficient: number, exponent: number): Decimal {
  const lowest = Math.floor(exponent / limbDigits) | 0;
  const shift = exponent - lowest * limbDigits;
  const magnitude = Math.abs(coefficient);
  const divisor = limbPowers[limbDigits - shift];
  const upper = Math.floor(magnitude / divisor);
  const high = Math.floor(upper / limbBase) | 0;
  const middle = (upper - high * limbBase) | 0;
  const low = ((magnitude - upper * divisor) * limbPowers[shift]) | 0;
  const sign = coefficient < 0 ? -1 : 1;
  if (high !== 0) return normalized(sign, lowest + 2, threeLimbs(high, middle, low));
  return normalized(sign, lowest + 1, threeLimbs(middle, low, 0));
}

/** Every array of limbs is made by `new Array`, so that V8 sees one kind of array. */
function threeLimbs(first: number, second: number, third: number): number[] {
  const limbs = new Array<number>(3);
  limbs[0] = first;
  limbs[1] = second;
  limbs[2] = third;
  return limbs;
}

/** Keeps the first `maxLimbs` limbs. */
export function fromDigits({ negative, digits, exponent }: DecimalDigits, maxLimbs: number): Decimal {
  const top = Math.floor((exponent - 1) / limbDigits) | 0;
  let position = exponent - (top + 1) * limbDigits;
  const limbs = new Array<number>(Math.min(maxLimbs, Math.ceil((digits.length - position) / limbDigits)));
  for (let index = 0; index < limbs.length; index++) {
    let limb = 0;
    for (const end = position + limbDigits; position < end; position++) {
      limb = limb * 10 + (position >= 0 && position < digits.length ? digits.charCodeAt(position) - 48 : 0);
    }
    limbs[index] = limb;
  }
  return normalized(negative ? -1 : 1, top, limbs);
}

export function toDigits({ sign, top, limbs }: Decimal): DecimalDigits {
  let text = '';
  for (const limb of limbs) text += String(limb).padStart(limbDigits, '0');
  return trimmedDigits(sign < 0, text, (top + 1) * limbDigits);
}

/** `coefficient * 10^exponent`, cut off after `maxLimbs` limbs. */
export function fromBigScaled(coefficient: bigint, exponent: number, maxLimbs: number): Decimal {
  return fromDigits(digitsOfScaled(coefficient, exponent), maxLimbs);
}

/** The value is `coefficientOf(value) * 10^scaleOf(value)`. */
export function coefficientOf({ sign, limbs }: Decimal): bigint {
  return sign === 0 ? 0n : BigInt(sign) * joinLimbs(limbs, 0, limbs.length);
}

function joinLimbs(limbs: readonly number[], start: number, end: number): bigint {
  if (end - start > 16) {
    const middle = (start + end) >> 1;
    return joinLimbs(limbs, start, middle) * bigPowerOfTen((end - middle) * limbDigits) + joinLimbs(limbs, middle, end);
  }
  let joined = 0n;
  for (let index = start; index < end; index += 2) {
    // V8 does arithmetic that is marked as fitting 64 bits without allocating.
    joined = index + 1 < end
      ? joined * 1_000_000_000_000_000_000n + BigInt.asUintN(64, BigInt(limbs[index]) * 1_000_000_000n + BigInt(limbs[index + 1]))
      : joined * 1_000_000_000n + BigInt(limbs[index]);
  }
  return joined;
}

export function scaleOf({ top, limbs }: Decimal): number {
  return (top + 1 - limbs.length) * limbDigits;
}

/** The value as a JavaScript number if it is whole and below 1E15, and otherwise itself. */
export function narrowed(value: Decimal): Decimal | number {
  const { sign, top, limbs } = value;
  if (top > 1 || !isWhole(value)) return value;
  if (top === 1) return limbs[0] < 1_000_000 ? sign * (limbs[0] * limbBase + limbAt(value, 1)) : value;
  return sign === 0 ? 0 : sign * limbs[0];
}

/** The nearest double, to within the weight of the fifth limb. */
export function toDouble(value: Decimal): number {
  if (value.sign === 0) return 0;
  const { negative, digits, exponent } = toDigits(new Decimal(value.sign, value.top, value.limbs.slice(0, 5)));
  return Number(`${negative ? '-' : ''}.${digits}e${exponent}`);
}
