import { roundToEven } from '../double-double';
import { Decimal, limbDigits } from '../limbs/decimal';
import { manyPlaces, type Wide } from './deferred';
import { decadeOf, reach, tens } from './powers-of-ten';

function placesOfStored(stored: number): number {
  if (Math.floor(stored) === stored) return 0;
  let places = 14 - decadeOf(Math.abs(stored));
  let coefficient = roundToEven(stored * tens[reach + places]);
  if (coefficient !== 10 * roundToEven(coefficient * 0.1)) return places;
  for (let zeros = 8; zeros > 0; zeros >>= 1) {
    const shorter = roundToEven(coefficient * tens[reach - zeros]);
    if (shorter * tens[reach + zeros] === coefficient) {
      coefficient = shorter;
      places -= zeros;
    }
  }
  return places;
}

/** The most decimal places that a value can have. */
export function placesOfWide(value: Wide): number {
  if (typeof value === 'number') return placesOfStored(value);
  if (!(value instanceof Decimal)) return value.recipe.places(value.operands);
  let places = (value.limbs.length - value.top - 1) * limbDigits;
  for (let last = value.limbs.at(-1) ?? 1; last % 10 === 0; last /= 10) places--;
  return Math.max(0, places);
}

/** The most decimal places that 1 over a value can have. There is a limit only if its digits are a product of 2s and 5s. */
export function placesOfReciprocal(value: Wide): number {
  if (typeof value !== 'number' || value === 0) return manyPlaces;
  const places = placesOfStored(value);
  const digits = roundToEven(Math.abs(value) * tens[reach + places]);
  if (digits !== (digits | 0)) return manyPlaces;
  const twos = 31 - Math.clz32(digits & -digits);
  let fives = 0;
  let rest = digits >> twos;
  for (; rest % 5 === 0; rest /= 5) fives++;
  return rest === 1 ? Math.max(0, Math.max(twos, fives) - places) : manyPlaces;
}
