// R17, the rounding of DECIMAL's functions and powers, applied to estimates.
import { roundToEven, undecided } from '../double-double';
import type { Ball } from '../elementary/ball';
import { exp, log, wholePower } from '../elementary/ball-functions';
import { type Decimal, decimalZero, fromScaled, limbAt, limbBase, limbDigits, narrowed } from '../limbs/decimal';
import { add } from '../limbs/addition';
import { manyPlaces } from './deferred';
import { decadeOf, reach, scalingError, tens, tensLow } from './powers-of-ten';
import { roundForStoring } from './stored';
import { representationError } from './truncation';

export function estimateOf(value: Decimal, into: Ball): Ball {
  const whole = narrowed(value);
  if (typeof whole === 'number') return into.set(whole, 0, 0);
  const index = reach + value.top * limbDigits;
  if (index < 0 || index > 2 * reach) return into.unknown();
  into.set(limbAt(value, 2), limbAt(value, 3) / limbBase, 0);
  for (let limb = 1; limb >= 0; limb--) {
    into.multiply(tens[reach - limbDigits], tensLow[reach - limbDigits], 0).add(limbAt(value, limb), 0, 0);
  }
  into.multiply(value.sign * tens[index], value.sign * tensLow[index], 0);
  into.error = Math.abs(into.high) * (value.limbs.length > 4 ? 1e-26 : 1e-29);
  return into;
}

/**
 * Applies R17 in place, and returns the most decimal places that the result has. If the outcome is not certain, that is
 * `manyPlaces`, and the error grows to cover the candidates, which will seldom matter to 15 digits.
 */
export function roundEstimate(x: Ball): number {
  const { high, low, error } = x;
  const magnitude = Math.abs(high);
  if (!(magnitude > 1e-98 && magnitude < 1e98)) {
    if (magnitude + error < 1e-100) x.set(0, 0, 0);
    else widenEstimate(x);
    return x.error === 0 ? 0 : manyPlaces;
  }
  const decade = decadeOf(magnitude);
  const justBelowPower = magnitude === tens[reach + decade] && (high < 0 ? -low : low) < tensLow[reach + decade];
  const places = (justBelowPower ? 17 : 16) - decade;
  const scale = tens[reach + places];
  // Being above 2^53, this is an even integer.
  const scaled = high * scale;
  const rest = scalingError(high, reach + places, scaled) + low * scale;
  const excess = rest - 2 * roundToEven(rest * 0.5);
  const doubt = error * scale;
  if (Math.abs(excess) + doubt < 0.999999 && (doubt < 0.04 || Math.abs(scaled) > 1.00000000000001e16)) {
    x.low = low - excess * tens[reach - places];
    x.error = magnitude * representationError;
    return places > 0 ? places : 0;
  }
  if (Math.abs(scaled) + doubt < 9.9999e16) x.error = (error + tens[reach - places]) * 1.01;
  else widenEstimate(x);
  return manyPlaces;
}

/** The stored form of a fraction after R17, or NaN in the few cases where R17 could make a difference to it. */
export function storedRandom(fraction: number): number {
  return fraction > 0 ? roundForStoring(fraction, 0, tens[reach + decadeOf(fraction) - 16] * 1.01) : 0;
}

/** Allows for R17, for underflow and for ignoring `low`, without doing any of them. Near MAXNUM the value becomes unknown. */
export function widenEstimate(x: Ball): void {
  const magnitude = Math.abs(x.high);
  x.error = magnitude + x.error < 1e98 ? x.error * 1.01 + magnitude * 2.3e-16 + 2e-99 : undecided;
}

/** The power operator in place, before R17. */
export function estimatePower(x: Ball, y: Ball): void {
  const count = Math.abs(y.high);
  // Away from 1 the whole part of the exponent is done by truncating multiplications.
  const truncation = Math.abs(x.high - 1) + x.error < 0.0999 ? 0 : Math.max(0, count + y.error - 0.9) * 3.1e-18;
  if (y.isExactly(Math.floor(y.high)) && count <= 1024) {
    wholePower(x, count);
    const { high, low, error } = x;
    if (y.high < 0) x.set(1, 0, 0).divide(high, low, error);
  } else if (x.isExactly(-1) && y.isExactly(Math.floor(y.high))) {
    x.set(1 - 2 * (y.high & 1), 0, 0);
    return;
  } else {
    log(x);
    exp(x.multiply(y.high, y.low, y.error));
  }
  x.error = x.error * 1.01 + Math.abs(x.high) * truncation;
}

/** R17 of an estimate, if that is certain. */
export function even17Of(x: Ball): Decimal | undefined {
  if (roundEstimate(x) === manyPlaces) return undefined;
  if (x.high === 0) return decimalZero;
  const places = 17 - decadeOf(Math.abs(x.high));
  const scaled = x.high * tens[reach + places];
  const rest = scalingError(x.high, reach + places, scaled) + x.low * tens[reach + places];
  const upper = Math.trunc(scaled / limbBase);
  return add(fromScaled(upper, limbDigits - places), fromScaled(roundToEven(scaled - upper * limbBase + rest), -places), 4);
}
