import { Decimal, decimalZero, digitsInLimb, isWhole, limbBase, limbDigits, limbPowers, normalized } from './decimal';

/** The first `count` limbs, with `increment` added to the last of them. */
function cut(value: Decimal, count: number, increment: number): Decimal {
  const limbs = value.limbs.slice(0, count);
  let index = count - 1;
  limbs[index] += increment;
  for (; index > 0 && limbs[index] >= limbBase; index--) {
    limbs[index] = 0;
    limbs[index - 1]++;
  }
  if (limbs[0] < limbBase) return normalized(value.sign, value.top, limbs);
  limbs[0] = 1;
  return normalized(value.sign, value.top + 1, limbs);
}

/** Halves go away from zero. */
export function roundToLimbs(value: Decimal, count: number): Decimal {
  return value.limbs.length <= count ? value : cut(value, count, value.limbs[count] >= limbBase / 2 ? 1 : 0);
}

/** To 17 significant digits of which the last is even, halves away from zero: the precision of DECIMAL's functions. */
export function roundToEven17(value: Decimal): Decimal {
  if (value.sign === 0) return value;
  const position = 16 + limbDigits - digitsInLimb(value.limbs[0]);
  const index = Math.floor(position / limbDigits);
  if (index >= value.limbs.length) return value;
  const unit = limbPowers[limbDigits - 1 - (position % limbDigits)];
  return cut(value, index + 1, unit - ((value.limbs[index] + unit) % (2 * unit)));
}

export function floor(value: Decimal): Decimal {
  if (isWhole(value)) return value;
  if (value.top >= 0) return cut(value, value.top + 1, value.sign < 0 ? 1 : 0);
  return value.sign < 0 ? new Decimal(-1, 0, new Array<number>(1).fill(1)) : decimalZero;
}
