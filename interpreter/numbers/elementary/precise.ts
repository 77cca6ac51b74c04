import { bigPowerOfTen, bitLength } from '../big-integers';
import { coefficientOf, type Decimal, decimalZero, exponentOf, fromBigScaled, limbDigits, scaleOf } from '../limbs/decimal';
import { roundToLimbs } from '../limbs/rounding';
import { type ElementaryName, elementaryFunctions } from './definitions';
import { FixedPoint, Infinite } from './fixed-point';

const bitsPerDigit = Math.log2(10);
/** Arguments and results beyond 10 to this power, or below its reciprocal, count as infinite or as zero. */
const exponentLimit = 5000;

function toFixedPoint(value: Decimal, reals: FixedPoint): bigint {
  const scale = scaleOf(value);
  const scaled = coefficientOf(value) << BigInt(reals.bits);
  return scale >= 0 ? scaled * bigPowerOfTen(scale) : scaled / bigPowerOfTen(-scale);
}

function fromFixedPoint(value: bigint, bits: number, limbs: number): Decimal {
  const places = Math.max(0, (limbs + 1) * limbDigits - Math.floor((bitLength(value) - bits) / bitsPerDigit));
  return roundToLimbs(fromBigScaled((value * bigPowerOfTen(places)) >> BigInt(bits), -places, limbs + 1), limbs);
}

export function precisePi(limbs: number): Decimal {
  const bits = Math.ceil((limbs + 2) * limbDigits * bitsPerDigit);
  return fromFixedPoint(new FixedPoint(bits).pi(), bits, limbs);
}

/** A function's true value rounded to `limbs` limbs, or `undefined` if it is infinite. */
export function preciseValue(name: ElementaryName, degrees: boolean, x: Decimal, y: Decimal, limbs: number): Decimal | undefined {
  const spread = Math.max(...[x, y].map((value) => (value.sign === 0 ? 0 : Math.abs(exponentOf(value)))));
  if (spread > exponentLimit) return undefined;
  const needed = Math.ceil(((limbs + 2) * limbDigits + spread) * bitsPerDigit);
  // Fixed point loses bits where a result is far from 1, so the work is repeated until there are enough.
  for (let bits = needed + 64; ; ) {
    const reals = new FixedPoint(bits);
    let value: bigint;
    try {
      value = elementaryFunctions[name](reals, degrees, toFixedPoint(x, reals), toFixedPoint(y, reals));
    } catch (fault) {
      if (fault instanceof Infinite) return undefined;
      throw fault;
    }
    const lost = Math.abs(bitLength(value) - bits);
    if (bits >= needed + lost) return fromFixedPoint(value, bits, limbs);
    const mayUnderflow = name === 'EXP' || name === '^';
    if (value === 0n && bits > (mayUnderflow ? exponentLimit * bitsPerDigit : 2 * needed)) return decimalZero;
    bits = needed + lost + 64;
  }
}
