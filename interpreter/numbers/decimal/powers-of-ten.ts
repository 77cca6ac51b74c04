import { binaryExponent, productError, upperHalf } from '../double-double';

/** The tables run from ten to the minus this to ten to the plus this. */
export const reach = 135;

/** The nearest doubles, by exponent plus `reach`. */
export const tens = new Float64Array(2 * reach + 1);
/** What each of `tens` lacks of the true power. */
export const tensLow = new Float64Array(2 * reach + 1);
/** `upperHalf` of each of `tens`. */
export const tensUpper = new Float64Array(2 * reach + 1);

for (let exponent = 0, power = 1n; exponent <= reach; exponent++, power *= 10n) {
  const high = Number(power);
  const low = Number(power - BigInt(high));
  const inverse = Number(`1e-${exponent}`);
  const one = inverse * high;
  put(exponent, high, low);
  put(-exponent, inverse, (1 - one - productError(inverse, high, one) - inverse * low) * inverse);
}

function put(exponent: number, high: number, low: number): void {
  tens[reach + exponent] = high;
  tensLow[reach + exponent] = low;
  tensUpper[reach + exponent] = upperHalf(high);
}

export function decadeOfPowerOfTwo(exponent: number): number {
  // 78913 / 2^18 is log10(2).
  return (exponent * 78913) >> 18;
}

/** The floor of log10, for a magnitude well inside the tables. The double nearest to a power of ten counts as that power. */
export function decadeOf(magnitude: number): number {
  const atLeast = decadeOfPowerOfTwo(binaryExponent(magnitude));
  return atLeast + Number(magnitude >= tens[reach + atLeast + 1]);
}

/** What `product = x * tens[index]` lacks of `x` times the true power. */
export function scalingError(x: number, index: number, product: number): number {
  const upper = upperHalf(x);
  const lower = x - upper;
  const powerUpper = tensUpper[index];
  const powerLower = tens[index] - powerUpper;
  return upper * powerUpper - product + (upper * powerLower + lower * powerUpper) + (lower * powerLower + x * tensLow[index]);
}
