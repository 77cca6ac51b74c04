import Decimal from 'decimal.js';
import { arithmeticMessages } from '../../../language/messages/arithmetic';
import { type FixedSize, sizeText } from '../../../language/program/sizes';
import type { BasicArray } from '../../runtime/array';
import { raise } from '../../runtime/exception';

/** Enough digits for the product of two variables to be exact. */
export const Exact = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP, maxE: 99, minE: -99 });

/** A fixed-decimal number. `size` is that of the variable or constant that it came from, and says how it prints. */
export class Fixed {
  constructor(readonly value: Decimal, readonly size?: FixedSize) {}
}

/** A JavaScript number is a whole number, and prints as one. */
export type FixedValue = Fixed | number;

export function exact(value: FixedValue): Decimal {
  return typeof value === 'number' ? new Exact(value) : value.value;
}

export function wholeDigits(value: Decimal): number {
  return value.isZero() ? 0 : Math.max(value.e + 1, 0);
}

/** The value as the variable `name` holds it: rounded, halves away from zero. Raises 1011. */
export function fit(value: FixedValue, size: FixedSize, name: string): Fixed {
  const rounded = exact(value).toDecimalPlaces(size.fraction);
  if (wholeDigits(rounded) > size.whole) raise(1011, arithmeticMessages.exceedsSize(rounded.toFixed(), name, sizeText(size)));
  return new Fixed(rounded, size);
}

/** Gives an array its size, for the elements that it has and all that it gets later. */
export function fitArray(array: BasicArray, size: FixedSize): BasicArray {
  const { data, name } = array;
  const zero = fit(0, size, name);
  array.fit = (value) => (value === 0 ? zero : fit(value as FixedValue, size, name));
  for (let index = 0; index < data.length; index++) data[index] = array.fit(data[index]);
  return array;
}

/** The value of an expression prints with the unit's default number of decimals, and keeps all its digits. */
export function withFraction(value: FixedValue, fraction: number): FixedValue {
  return typeof value === 'number' || value.size ? value : new Fixed(value.value, { whole: wholeDigits(value.value), fraction });
}
