// A DECIMAL variable holds the double nearest to its 15-digit value. Each determines the other, and their order agrees.
import { roundToEven } from '../double-double';
import { type Decimal, decimalZero, digitsInLimb, fromScaled, limbAt, limbBase, limbDigits, limbPowers } from '../limbs/decimal';
import { decadeOf, reach, scalingError, tens } from './powers-of-ten';

export const greatestStored = 1e99;
export const leastStored = 1e-99;

/** The double nearest to `coefficient / 10^places`. */
export function nearestDouble(coefficient: number, places: number): number {
  return places >= 0 && places <= 22 ? coefficient / tens[reach + places] : nearestByInexactPower(coefficient, places);
}

function nearestByInexactPower(coefficient: number, places: number): number {
  const product = coefficient * tens[reach - places];
  const rest = scalingError(coefficient, reach - places, product);
  const nearest = product + rest * 0.999999;
  return nearest === product + rest * 1.000001 ? nearest : Number(`${coefficient}e${-places}`);
}

/** The decimal value of a stored number, less the double itself. */
export function residue(stored: number): number {
  if (stored === (stored | 0)) return 0;
  const places = 14 - decadeOf(Math.abs(stored));
  const scaled = stored * tens[reach + places];
  return (roundToEven(scaled) - scaled - scalingError(stored, reach + places, scaled)) * tens[reach - places];
}

export function toDecimal(stored: number): Decimal {
  if (stored === 0) return decimalZero;
  const places = 14 - decadeOf(Math.abs(stored));
  return fromScaled(roundToEven(stored * tens[reach + places]), -places);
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
  if (!(magnitude > 1e-98 && magnitude < 1e98)) return magnitude + Math.abs(low) + error < 1e-100 ? 0 : NaN;
  const places = 14 - decadeOf(magnitude);
  const scale = tens[reach + places];
  const scaled = high * scale;
  const rest = scalingError(high, reach + places, scaled) + low * scale;
  const coefficient = roundToEven(scaled + rest);
  const doubt = Math.abs(scaled - coefficient + rest) + error * scale;
  // At either end of the decade, the digits next door are ten times finer or coarser.
  const limit = Math.abs(Math.abs(coefficient) - 5.5e14) < 4.5e14 ? 0.499999 : limitAtPowerOfTen(coefficient);
  return doubt < limit ? nearestDouble(coefficient, places) : NaN;
}

function limitAtPowerOfTen(coefficient: number): number {
  return Math.abs(coefficient) === 1e14 || Math.abs(coefficient) === 1e15 ? 0.04 : 0;
}
