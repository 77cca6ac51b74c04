import type { MathFunction } from '../arithmetic';
import { roundToEven } from '../double-double';
import { Ball } from '../elementary/ball';
import { isElementary } from '../elementary/definitions';
import { inPlace, noArgument } from '../elementary/in-place';
import { wholeFunction, wholeModulo } from '../whole-numbers';
import { commonFunctions } from './common-functions';
import { nearestOf } from './elementary';

export function roundHalfEven(x: number): number {
  if (Math.abs(x) < 2251799813685248) return roundToEven(x);
  const below = Math.floor(x);
  return below === x || below % 2 === 0 ? below : below + 1;
}

/** For a divisor other than zero. */
export function nativeModulo(x: number, y: number): number {
  // V8 calls the C library for `%` on doubles, which is slow.
  if (Number.isSafeInteger(x) && Number.isSafeInteger(y)) return wholeModulo(x, y);
  const rest = x % y;
  return rest !== 0 && rest < 0 !== y < 0 ? rest + y : rest;
}

type Specialization = (general: MathFunction<number>) => MathFunction<number>;

function toPlaces(x: number, places: number, toWhole: (x: number) => number, general: MathFunction<number>): number {
  const count = roundHalfEven(places);
  if (count < -308) return 0;
  const scale = Math.abs(count) < exactTens.length ? exactTens[Math.abs(count)] : Number(`1e${Math.min(Math.abs(count), 400)}`);
  if (count >= 0) return Math.abs(x * scale) < 2 ** 52 ? toWhole(x * scale) / scale : x;
  const rounded = toWhole(x / scale) * scale;
  return Number.isFinite(rounded) ? rounded : general(x, places);
}

const exactTens = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** A product of doubles drifts once it passes 2^53, so from there it is done again in integers. */
function exactSelections(unordered: boolean): Specialization {
  return (general) => (n, r) => {
    const rough = general(n, r);
    if (!Number.isInteger(n) || Math.abs(rough * n) < 2 ** 53) return rough;
    const count = unordered && n >= 0 ? Math.min(r!, n - r!) : r ?? n;
    let product = 1n;
    for (let taken = 0n; taken < count; taken++) product = (product * (BigInt(n) - taken)) / (unordered ? taken + 1n : 1n);
    return Number(product);
  };
}

const specializations: Readonly<Record<string, Specialization>> = {
  MOD: (general) => (x, y) => (y === 0 ? general(x, y) : nativeModulo(x, y!)),
  REMAINDER: (general) => (x, y) => (y === 0 ? general(x, y) : x % y!),
  ROUND: (general) => (x, places) =>
    (places === undefined ? roundHalfEven(x) : toPlaces(x, places, (y) => Math.floor(y + 0.5), general)),
  TRUNCATE: (general) => (x, places) => toPlaces(x, places!, Math.trunc, general),
  FACT: exactSelections(false),
  PERM: exactSelections(false),
  COMB: exactSelections(true),
};

const argument = new Ball();

export function nativeFunction(name: string, degrees: boolean, general: MathFunction<number>): MathFunction<number> {
  if (name === 'SQR') return (x) => (x >= 0 ? Math.sqrt(x) : general(x));
  if (!isElementary(name) || name === 'ANGLE') return wholeFunction(name, specializations[name]?.(general) ?? general);
  const estimate = inPlace(name, degrees);
  const estimated: MathFunction<number> = (x) => {
    estimate(argument.set(x, 0, 0), noArgument);
    const value = nearestOf(argument);
    return Number.isNaN(value) ? general(x) : value;
  };
  const usesDegrees = degrees && name !== 'EXP' && name !== 'LOG';
  return usesDegrees ? estimated : commonFunctions[name]?.(estimated) ?? estimated;
}
