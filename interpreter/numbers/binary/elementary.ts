// NATIVE's functions are the doubles nearest to the true values, which JavaScript's `Math` does not promise.
import { undecided } from '../double-double';
import { Ball } from '../elementary/ball';
import { exp, log, wholePower } from '../elementary/ball-functions';
import type { ElementaryName } from '../elementary/definitions';
import { inPlace } from '../elementary/in-place';
import { preciseValue } from '../elementary/precise';
import { fromDigits, toDouble } from '../limbs/decimal';
import { integerPower } from '../whole-numbers';
import { exactDigits } from './exact';

const first = new Ball();
const second = new Ball();

/** The nearest double, or NaN if the estimate is no better than a hundredth of its last bit. */
export function nearestOf(x: Ball): number {
  return x.error <= Math.abs(x.high) * 2e-18 ? x.high : undecided;
}

/** Arguments for which the answer is plain, though an estimate cannot show it. */
function limitingValue(name: ElementaryName, x: number): number | undefined {
  if (name === 'EXP' && x < -746) return 0;
  if ((name === 'SINH' || name === 'TANH') && Math.abs(x) < 1e-3) {
    const square = x * x;
    return x + x * square * (name === 'SINH' ? 1 / 6 + square / 120 : -1 / 3 + square * (2 / 15));
  }
  // Results this small have too few bits left for the two halves of an estimate.
  return name === 'EXP' && x < -600 ? Math.exp(x) : undefined;
}

/** A function's value for arguments in its domain. It is infinite at a pole and on overflow. */
export function nearestValue(name: ElementaryName, degrees: boolean, x: number, y: number): number {
  const limiting = limitingValue(name, x);
  if (limiting !== undefined) return limiting;
  inPlace(name, degrees)(first.set(x, 0, 0), second.set(y, 0, 0));
  const estimate = nearestOf(first);
  if (!Number.isNaN(estimate)) return estimate;
  const precise = preciseValue(name, degrees, fromDigits(exactDigits(x), 100), fromDigits(exactDigits(y), 100), 4);
  return precise ? toDouble(precise) : name === 'SINH' ? x * Infinity : Infinity;
}

/** For a positive base, or a negative base and a whole exponent. */
export function nearestPower(base: number, exponent: number): number {
  if (exponent === 0.5) return Math.sqrt(base);
  if (Number.isSafeInteger(base) && Number.isInteger(exponent)) {
    const whole = integerPower(base, exponent);
    if (Number.isSafeInteger(whole)) return whole;
  }
  if (Number.isInteger(exponent) && Math.abs(exponent) <= 1024) {
    wholePower(first.set(base, 0, 0), Math.abs(exponent));
    const { high, low, error } = first;
    if (exponent < 0) first.set(1, 0, 0).divide(high, low, error);
  } else {
    log(first.set(base, 0, 0));
    exp(first.multiply(exponent, 0, 0));
  }
  const estimate = nearestOf(first);
  return Number.isNaN(estimate) ? base ** exponent : estimate;
}
