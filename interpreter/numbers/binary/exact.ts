import type { DecimalDigits } from '../arithmetic';
import { digitsOfScaled } from '../digits';
import { binaryExponent } from '../double-double';

/** The exponent of a double's last bit. */
export function lastBitOf(value: number): number {
  return Math.max(binaryExponent(value), -1022) - 52;
}

const powersOfFive: bigint[] = [];

/** Every digit of a finite double. */
export function exactDigits(value: number): DecimalDigits {
  if (Number.isInteger(value)) return digitsOfScaled(BigInt(value), 0);
  const places = -lastBitOf(value);
  return digitsOfScaled(BigInt(value / 2 ** -places) * (powersOfFive[places] ??= 5n ** BigInt(places)), -places);
}
