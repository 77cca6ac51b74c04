// A DECIMAL variable holds the double nearest to its 15-digit value. Each determines the other, and their order agrees.
import type { DecimalDigits } from '../arithmetic';
import { trimmedDigits } from '../digits';
import { biasedExponent, roundToEven, undecided, upperHalf } from '../double-double';
import { type Decimal, decimalZero, digitsInLimb, fromScaled, limbAt, limbBase, limbDigits, limbPowers } from '../limbs/decimal';
import { decadeOf, decadeOfPowerOfTwo, reach, scalingError, tens, tensLow, tensUpper } from './powers-of-ten';

export const greatestStored = 1e99;
const leastStored = 1e-99;

/** The double nearest to `coefficient / 10^places`. */
export function nearestDouble(coefficient: number, places: number): number {
  return places >= 0 && places <= 22 ? coefficient / tens[reach + places] : +nearestByInexactPower(coefficient, places);
}

function nearestByInexactPower(coefficient: number, places: number): number {
  const product = coefficient * tens[reach - places];
  const rest = scalingError(coefficient, reach - places, product);
  const nearest = product + rest * 0.999999;
  return nearest === product + rest * 1.000001 ? nearest : Number(`${coefficient}e${-places}`);
}

/**
 * For each binary exponent of a stored number, a power of ten that makes it a whole number below 2^51: its upper half, the
 * rest of its double, what that lacks, and its reciprocal. Zero has a row of zeros.
 */
export const residueScales = new Float64Array(4 * 2048);
for (let exponent = -330; exponent <= 330; exponent++) {
  const index = reach + 14 - decadeOfPowerOfTwo(exponent);
  const row = 4 * (exponent + 1023);
  residueScales[row] = tensUpper[index];
  residueScales[row + 1] = tens[index] - tensUpper[index];
  residueScales[row + 2] = tensLow[index];
  residueScales[row + 3] = tens[2 * reach - index];
}

/** The decimal value of a stored number, less the double itself. `EstimateWriter.residue` writes the same in line. */
export function residue(stored: number): number {
  const row = biasedExponent(stored) << 2;
  const scaleUpper = residueScales[row];
  const scaleLower = residueScales[row + 1];
  const upper = upperHalf(stored);
  const lower = stored - upper;
  const exactly = roundToEven(stored * (scaleUpper + scaleLower)) - upper * scaleUpper - (upper * scaleLower + lower * scaleUpper);
  return (exactly - lower * scaleLower - stored * residueScales[row + 2]) * residueScales[row + 3];
}

export function toDecimal(stored: number): Decimal {
  if (stored === 0) return decimalZero;
  const places = 14 - decadeOf(Math.abs(stored));
  return fromScaled(roundToEven(stored * tens[reach + places]), -places);
}

/** Several times quicker than JavaScript's own conversions. */
export function digitsOfStored(stored: number): DecimalDigits {
  if (stored === 0) return { negative: false, digits: '', exponent: 0 };
  const decade = decadeOf(Math.abs(stored));
  const coefficient = roundToEven(Math.abs(stored) * tens[reach + 14 - decade]);
  const a = Math.floor(coefficient / 1e8) | 0;
  const b = (coefficient - a * 1e8) | 0;
  const digits = String.fromCharCode(
    digit(a / 1e6), digit(a / 1e5), digit(a / 1e4), digit(a / 1e3), digit(a / 100), digit(a / 10), digit(a),
    digit(b / 1e7), digit(b / 1e6), digit(b / 1e5), digit(b / 1e4), digit(b / 1e3), digit(b / 100), digit(b / 10), digit(b),
  );
  return trimmedDigits(stored < 0, digits, decade + 1);
}

/** The character code of the units digit. */
function digit(value: number): number {
  return 48 + ((value | 0) % 10);
}

/** Rounds to 15 digits, halves away from zero. Underflow gives zero, and overflow a value beyond `greatestStored`. */
export function fromDecimal(value: Decimal): number {
  if (value.sign === 0 || value.top < -12) return 0;
  if (value.top > 11) return value.sign * Infinity;
  const leading = digitsInLimb(value.limbs[0]);
  const spansTwo = leading > 6;
  const head = spansTwo ? value.limbs[0] : value.limbs[0] * limbBase + limbAt(value, 1);
  const taken = (spansTwo ? 15 : 6) - leading;
  const unit = limbPowers[limbDigits - taken];
  const coefficient = head * limbPowers[taken] + Math.floor((limbAt(value, spansTwo ? 1 : 2) + unit / 2) / unit);
  const magnitude = nearestDouble(coefficient, 15 - leading - value.top * limbDigits);
  return magnitude < leastStored ? 0 : value.sign * magnitude;
}

/**
 * The stored form of every number within `error` of `high + low`, or NaN if they do not all have the same one. The scale
 * is chosen from `high` alone, so that the processor need not wait for `low`.
 */
export function roundForStoring(high: number, low: number, error: number): number {
  const magnitude = Math.abs(high);
  if (!(magnitude > 1e-98 && magnitude < 1e98)) return magnitude + Math.abs(low) + error < 1e-100 ? 0 : undecided;
  const places = 14 - decadeOf(magnitude);
  const scale = tens[reach + places];
  const scaled = high * scale;
  const whole = roundToEven(scaled);
  const rest = scaled - whole + scalingError(high, reach + places, scaled) + low * scale;
  const carry = roundToEven(rest);
  const coefficient = whole + carry;
  const doubt = Math.abs(rest - carry) + error * scale;
  // At either end of the decade, the digits next door are ten times finer or coarser.
  const room = 4.5e14 - Math.abs(Math.abs(coefficient) - 5.5e14);
  return (room > 0 ? doubt < 0.499999 : room === 0 && doubt < 0.04) ? nearestDouble(coefficient, places) : undecided;
}
