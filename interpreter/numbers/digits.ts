import type { DecimalDigits } from './arithmetic';

const constantPattern = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:E([+-]?\d+))?$/i;
/** Beyond the range of every arithmetic, yet small enough to compute with. */
const exponentLimit = 1e9;

/** `0.<digits> * 10^exponent`, where `digits` may have zeros at either end. */
export function trimmedDigits(negative: boolean, digits: string, exponent: number): DecimalDigits {
  let start = 0;
  let end = digits.length;
  while (end > 0 && digits[end - 1] === '0') end--;
  while (start < end && digits[start] === '0') start++;
  if (start === end) return { negative: false, digits: '', exponent: 0 };
  return { negative, digits: digits.slice(start, end), exponent: exponent - start };
}

/** Reads a signed constant. JavaScript's own forms of a finite number are such constants. */
export function parseDigits(text: string): DecimalDigits | undefined {
  const match = constantPattern.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction, exponent = '0'] = match;
  const scale = Math.max(-exponentLimit, Math.min(exponentLimit, Number(exponent)));
  return trimmedDigits(sign === '-', whole + fraction, whole.length + scale);
}

/** The double nearest to a constant of up to 15 digits and no exponent, as most data are; for any other text, NaN. */
export function parseShort(text: string): number {
  const isNegative = text[0] === '-';
  let coefficient = 0;
  let count = 0;
  let divisor = 0;
  for (let index = isNegative ? 1 : 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9 && ++count <= 15) {
      coefficient = coefficient * 10 + digit;
      divisor *= 10;
    } else if (text[index] === '.' && divisor === 0) {
      divisor = 1;
    } else {
      return NaN;
    }
  }
  return count === 0 ? NaN : (isNegative ? 0 - coefficient : coefficient) / Math.max(divisor, 1);
}

/** The digits of `coefficient * 10^exponent`. */
export function digitsOfScaled(coefficient: bigint, exponent: number): DecimalDigits {
  const text = (coefficient < 0n ? -coefficient : coefficient).toString();
  return trimmedDigits(coefficient < 0n, text, text.length + exponent);
}

/** A finite double to `count` significant digits, or to the fewest that tell it from its neighbours. */
export function digitsOfDouble(value: number, count?: number): DecimalDigits {
  const text = Math.abs(value).toExponential(count === undefined ? undefined : count - 1);
  const mark = text.indexOf('e');
  return trimmedDigits(value < 0, text[0] + text.slice(2, Math.max(mark, 2)), Number(text.slice(mark + 1)) + 1);
}

/** Rounds to `count` significant digits, halves away from zero. */
export function roundDigits(value: DecimalDigits, count: number): DecimalDigits {
  const { negative, digits, exponent } = value;
  if (digits.length <= count) return value;
  if (digits[count] < '5') return trimmedDigits(negative, digits.slice(0, count), exponent);
  let last = count - 1;
  while (last >= 0 && digits[last] === '9') last--;
  if (last < 0) return { negative, digits: '1', exponent: exponent + 1 };
  return { negative, digits: digits.slice(0, last) + String(Number(digits[last]) + 1), exponent };
}

/** The form that PRINT shows, for a significance width of `width` digits. */
export function formatDigits(value: DecimalDigits, width: number): string {
  const { negative, digits, exponent } = roundDigits(value, width);
  if (digits === '') return '0';
  const sign = negative ? '-' : '';
  if (exponent > 0 && exponent <= width) {
    if (digits.length <= exponent) return sign + digits.padEnd(exponent, '0');
    return `${sign}${digits.slice(0, exponent)}.${digits.slice(exponent)}`;
  }
  if (exponent <= 0 && digits.length - exponent <= width) return `${sign}.${'0'.repeat(-exponent)}${digits}`;
  return `${sign}${digits[0]}.${digits.slice(1)}E${exponent > 0 ? '+' : '-'}${Math.abs(exponent - 1)}`;
}
