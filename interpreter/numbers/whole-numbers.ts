// Small whole numbers are JavaScript numbers in every arithmetic, and every arithmetic gives the same results for them.
import type { MathFunction } from './arithmetic';
import { productError, undecided } from './double-double';

export function isSmallWhole(value: unknown): value is number {
  return Number.isInteger(value) && Math.abs(value as number) < 1e15;
}

/** MOD of two safe integers. NaN if the divisor is zero. */
export function wholeModulo(x: number, y: number): number {
  if (x === (x | 0) && y === (y | 0) && x >= 0 && y > 0) return (x | 0) % (y | 0);
  const rest = x - y * Math.trunc(x / y);
  return rest * y < 0 ? rest + y : rest;
}

/** MOD(a * b + c, m) of safe integers, where the product need not be one. NaN unless three limbs would hold every step. */
export function productModulo(a: number, b: number, c: number, m: number): number {
  const product = a * b;
  if (Math.abs(product) + Math.abs(c) < 9e15) return wholeModulo(product + c, m);
  const quotient = Math.floor(product / m);
  if (!(product > 0 && product < 1e26 && c >= 0 && c < 1e15 && m > 0 && m < 1e15 && quotient < 1e15)) return undecided;
  const multiple = quotient * m;
  return wholeModulo(product - multiple + (productError(a, b, product) - productError(quotient, m, multiple)) + c, m);
}

/** A power of two safe integers. NaN if the exponent is negative; inexact only if it is not a safe integer itself. */
export function integerPower(base: number, exponent: number): number {
  if (base === -1) return 1 - 2 * (exponent & 1);
  if (exponent < 0 || exponent > 63) return undecided;
  let result = 1;
  for (let square = base, rest = exponent | 0; rest > 0; rest >>= 1, square *= square) if (rest & 1) result *= square;
  return result;
}

/** A power of two small whole numbers, if it is one itself. */
export function smallPower(base: unknown, exponent: unknown): number | undefined {
  const power = isSmallWhole(base) && isSmallWhole(exponent) ? integerPower(base, exponent) : NaN;
  return Math.abs(power) < 1e15 ? power + 0 : undefined;
}

/** A bitwise operation on safe integers, done in two 32-bit halves. */
function inHalves(operation: (x: number, y: number) => number): (x: number, y: number) => number {
  return (x, y) => operation(Math.floor(x / 4294967296), Math.floor(y / 4294967296)) * 4294967296 + (operation(x, y) >>> 0);
}

export function wholeAnd(x: number, y: number): number {
  return x === (x | 0) && y === (y | 0) ? x & y : longAnd(x, y);
}

export function wholeOr(x: number, y: number): number {
  return x === (x | 0) && y === (y | 0) ? x | y : longOr(x, y);
}

export function wholeXor(x: number, y: number): number {
  return x === (x | 0) && y === (y | 0) ? x ^ y : longXor(x, y);
}

const longAnd = inHalves((x, y) => x & y);
const longOr = inHalves((x, y) => x | y);
const longXor = inHalves((x, y) => x ^ y);

const wholeFunctions: Readonly<Record<string, (x: number, y: number) => number>> = {
  MOD: wholeModulo,
  BITAND: wholeAnd,
  BITOR: wholeOr,
  BITXOR: wholeXor,
  BITNOT: (x) => -1 - x,
};

/** Puts a shortcut for small whole arguments, if the function has one, in front of `general`. */
export function wholeFunction<Wide>(name: string, general: MathFunction<Wide>): MathFunction<Wide> {
  const shortcut = wholeFunctions[name];
  if (!shortcut) return general;
  return (x, y) => {
    const second = y ?? 0;
    const result = isSmallWhole(x) && isSmallWhole(second) ? shortcut(x, second) : NaN;
    return Math.abs(result) < 1e15 ? (result as Wide) : general(x, y);
  };
}
