// R17, the rounding of DECIMAL's functions and powers, applied to estimates.
import { roundToEven } from '../double-double';
import type { Ball } from '../elementary/ball';
import { type Decimal, decimalZero, fromScaled, limbAt, limbBase, limbDigits, narrowed } from '../limbs/decimal';
import { add } from '../limbs/operations';
import { decadeOf, reach, scalingError, tens, tensLow } from './powers-of-ten';

/** The error to claim for a value that is exact but for its double-double form. `Formula.settle` relies on this much. */
export const representationError = 1e-21;

export function estimateOf(value: Decimal, into: Ball): Ball {
  const whole = narrowed(value);
  if (typeof whole === 'number') return into.set(whole, 0, 0);
  const index = reach + value.top * limbDigits;
  if (index < 0 || index > 2 * reach) return into.unknown();
  into.set(limbAt(value, 2), limbAt(value, 3) / limbBase, 0);
  for (let limb = 1; limb >= 0; limb--) into.multiply(tens[reach - limbDigits], tensLow[reach - limbDigits], 0).add(limbAt(value, limb), 0, 0);
  into.multiply(value.sign * tens[index], value.sign * tensLow[index], 0);
  into.error = Math.abs(into.high) * (value.limbs.length > 4 ? 1e-26 : 1e-29);
  return into;
}

/** The number of places at which a value has 17 digits. */
function placesFor17(high: number, low: number): number {
  const magnitude = Math.abs(high);
  const decade = decadeOf(magnitude);
  const justBelowPower = magnitude === tens[reach + decade] && (high < 0 ? -low : low) < tensLow[reach + decade];
  return (justBelowPower ? 17 : 16) - decade;
}

/**
 * Applies R17 in place, and says whether the outcome is certain. If not, the error grows to cover both candidates, which
 * will seldom matter to 15 digits. A result near the ends of the range becomes unknown.
 */
export function roundEstimate(x: Ball): boolean {
  const { high, low, error } = x;
  const magnitude = Math.abs(high);
  if (!(magnitude > 1e-98 && magnitude < 1e98)) {
    const vanishes = magnitude + error < 1e-100;
    if (vanishes) x.set(0, 0, 0);
    else if (magnitude + error < 1e-10) x.error = error * 1.001 + 2e-98;
    else x.unknown();
    return vanishes;
  }
  const places = placesFor17(high, low);
  const scale = tens[reach + places];
  // Being above 2^53, this is an even integer.
  const scaled = high * scale;
  const rest = scalingError(high, reach + places, scaled) + low * scale;
  const excess = rest - 2 * roundToEven(rest * 0.5);
  const doubt = error * scale;
  if (Math.abs(excess) + doubt < 0.999999 && (doubt < 0.04 || Math.abs(scaled) > 1.00000000000001e16)) {
    x.low = low - excess * tens[reach - places];
    x.error = magnitude * representationError;
    return true;
  }
  x.error = error * 1.001 + magnitude * 1.01e-16;
  if (!(magnitude + error < 1e98)) x.unknown();
  return false;
}

/** R17 of an estimate, if that is certain. */
export function even17Of(x: Ball): Decimal | undefined {
  if (!roundEstimate(x)) return undefined;
  if (x.high === 0) return decimalZero;
  const places = 17 - decadeOf(Math.abs(x.high));
  const scaled = x.high * tens[reach + places];
  const rest = scalingError(x.high, reach + places, scaled) + x.low * tens[reach + places];
  const upper = Math.trunc(scaled / limbBase);
  return add(fromScaled(upper, limbDigits - places), fromScaled(roundToEven(scaled - upper * limbBase + rest), -places), 4);
}
