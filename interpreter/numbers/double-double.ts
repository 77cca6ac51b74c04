// The error-free steps of double-double arithmetic. JavaScript has no fused multiply-add, so products are split.

/** NaN. V8 treats the global, on a path that has not run yet, as any value, and then allocates every double beside it. */
export const undecided = NaN;

/** `x` rounded to 26 bits. The product of two such halves is exact. */
export function upperHalf(x: number): number {
  const spread = x * 134217729;
  return spread - (spread - x);
}

/** What rounding took from `sum = a + b`. */
export function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** What rounding took from `product = a * b`. */
export function productError(a: number, b: number, product: number): number {
  const aUpper = upperHalf(a);
  const bUpper = upperHalf(b);
  const aLower = a - aUpper;
  const bLower = b - bUpper;
  return aUpper * bUpper - product + aUpper * bLower + aLower * bUpper + aLower * bLower;
}

/** Adding this leaves no room for a fraction. */
export const roundingShift = 6755399441055744;

/** The nearest whole number, halves to even, for a magnitude below 2^51. */
export function roundToEven(x: number): number {
  return x + 6755399441055744 - 6755399441055744;
}

/** Scratch space for looking at the bits of a double. */
export const bytes = new DataView(new ArrayBuffer(8));

/** The floor of log2 |x|, plus 1023; 0 for zero and subnormal numbers. */
export function biasedExponent(x: number): number {
  bytes.setFloat64(0, x, true);
  return (bytes.getInt32(4, true) >> 20) & 0x7ff;
}

export function binaryExponent(x: number): number {
  return biasedExponent(x) - 1023;
}

/** For an exponent from -1022 to 1023. */
export function powerOfTwo(exponent: number): number {
  return powersOfTwo[exponent + 1022];
}

const powersOfTwo = new Float64Array(2046);
for (let index = 0, power = 2.2250738585072014e-308; index < powersOfTwo.length; index++, power *= 2) powersOfTwo[index] = power;
