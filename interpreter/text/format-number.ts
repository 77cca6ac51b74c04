import type { Dialect } from '../../language/dialect';
import type { DecimalDigits } from '../numbers/arithmetic';
import type { Field } from './format-fields';

/** A number laid out in a field, or the exception for one that does not fit. */
export function formatNumber(field: Field, value: DecimalDigits, conventions: Dialect['conventions']): string | 8203 | 8204 {
  const { decimals = 0, carets } = field;
  const wholePlaces = countPlaces(field.whole);
  let exponent = '';
  let digits: string;
  if (carets === 0) {
    digits = rounded(value.digits, value.exponent + decimals);
  } else {
    const count = wholePlaces + decimals;
    const significant = rounded(value.digits, count);
    const power = value.digits === '' ? 0 : value.exponent - wholePlaces + significant.length - count;
    if (String(Math.abs(power)).length > carets - 2) return 8204;
    exponent = `E${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(carets - 2, '0')}`;
    digits = value.digits === '' && conventions === 'decimal-basic' ? '0'.repeat(count) : significant.slice(0, count);
  }
  digits = digits.padStart(Math.max(decimals, 1), '0');
  const fraction = field.decimals === undefined ? '' : `.${digits.slice(digits.length - decimals)}`;
  const whole = layOutWhole(field.whole, digits.slice(0, digits.length - decimals));
  // In Decimal BASIC the sign floats over unused # places too.
  const text = prefixOf(field.floating, value.negative) + (conventions === 'standard' ? whole : whole.trimStart()) + fraction + exponent;
  return text.length > field.text.length ? 8203 : text.padStart(field.text.length);
}

/** The first `count` digits as a whole number, with halves rounded up. Zero is the empty string. */
function rounded(digits: string, count: number): string {
  if (count < 0 || digits === '') return '';
  const kept = digits.slice(0, count).padEnd(count, '0');
  if (digits.charAt(count) < '5') return kept;
  return String(count < 10 ? Number(kept) + 1 : BigInt(kept) + 1n);
}

function countPlaces(places: string): number {
  let count = 0;
  for (let index = 0; index < places.length; index++) if (places[index] !== ',') count++;
  return count;
}

const padding: Readonly<Record<string, string>> = { '#': ' ', '%': '0', '*': '*' };

/** Digits for which there is no place spill over to the left. */
function layOutWhole(places: string, digits: string): string {
  let unused = countPlaces(places) - digits.length;
  let next = Math.max(-unused, 0);
  let text = digits.slice(0, next);
  for (const place of places) {
    if (place === ',') text += /\d$/.test(text) ? ',' : text.at(-1) ?? ' ';
    else text += unused-- > 0 ? padding[place] : digits[next++];
  }
  return text;
}

function prefixOf(floating: string, negative: boolean): string {
  const sign = negative ? '-' : floating.includes('+') ? '+' : floating.includes('-') ? ' ' : '';
  if (!floating.includes('$')) return sign;
  return floating.startsWith('$') ? `$${sign}` : `${sign}$`;
}
