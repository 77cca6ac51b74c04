import { biasedExponent } from '../double-double';

/**
 * The relative error to claim for a step that truncates nothing. It is far more than the rounding of an estimate, which
 * `Formula` relies on.
 */
export const representationError = 1e-27;

/** The most that `truncationAt` can be, relatively, with slack for the terms of second order that estimates leave out. */
export const relativeTruncation = 1.01e-18;

/** By biased binary exponent. */
export const truncationUnits = new Float64Array(2048).fill(1e-288);
for (let top = -29; top <= 34; top++) truncationUnits.fill(1.01 * 1e9 ** (top - 2), 1023 + Math.floor(top * Math.log2(1e9)));
truncationUnits[2047] = Infinity;

/** At least one unit of the third limb of any value up to about this size: the most that a step can cut from it. */
export function truncationAt(size: number): number {
  return truncationUnits[biasedExponent(size * 1.001)];
}
