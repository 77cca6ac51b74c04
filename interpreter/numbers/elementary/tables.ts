// Values at evenly spaced points, each as two doubles. A table is filled when it is first needed.
import { FixedPoint, inverseTangentOfReciprocal } from './fixed-point';

const bits = 128;

/** Stores a head with at most `headBits` binary places, so that products with it are exact, and the rest after it. */
function put(table: Float64Array, index: number, value: bigint, headBits: number): void {
  const drop = BigInt(bits - headBits);
  const head = (value + (1n << (drop - 1n))) >> drop;
  table[2 * index] = Number(head) / 2 ** headBits;
  table[2 * index + 1] = Number(value - (head << drop)) / 2 ** bits;
}

/** 2^(j/256), for j below 256. */
export const exponentials = new Float64Array(2 * 256);

export function fillExponentials(): void {
  const reals = new FixedPoint(bits);
  const step = reals.exp(reals.log(reals.whole(2)) / 256n);
  for (let j = 0, value = reals.one; j < 256; j++, value = reals.multiply(value, step)) put(exponentials, j, value, 25);
}

/** sin(j * pi/512), for j below 1024. */
export const sines = new Float64Array(2 * 1024);

export function fillSines(): void {
  const reals = new FixedPoint(bits);
  const twiceCosine = 2n * reals.sine(reals.pi() / 512n, 1, false);
  let [previous, value] = [0n, reals.sine(reals.pi() / 512n, 0, false)];
  for (let j = 1; j < 256; j++) {
    put(sines, j, value, 26);
    sines.copyWithin(2 * (512 - j), 2 * j, 2 * j + 2);
    [previous, value] = [value, reals.multiply(twiceCosine, value) - previous];
  }
  sines[2 * 256] = 1;
  for (let index = 0; index < 1024; index++) sines[1024 + index] = 0 - sines[index];
}

/** log(j/256), for j from 192 to 384. */
export const logarithms = new Float64Array(2 * 385);

export function fillLogarithms(): void {
  const logOfRatio = (j: number): bigint => 2n * inverseTangentOfReciprocal(BigInt(2 * j + 1), 1n, BigInt(bits));
  for (let j = 256, value = 0n; j <= 384; value += logOfRatio(j++)) put(logarithms, j, value, 40);
  for (let j = 256, value = 0n; j >= 192; value -= logOfRatio(--j)) put(logarithms, j, value, 40);
}

/** atan(j/128), for j up to 128. */
export const arctangents = new Float64Array(2 * 129);

export function fillArctangents(): void {
  const reals = new FixedPoint(bits);
  for (let j = 1, value = 0n; j <= 128; j++) {
    // The tangent of the step from one point to the next.
    const tangent = reals.whole(128) / BigInt(128 * 128 + j * (j - 1));
    const square = -reals.multiply(tangent, tangent);
    for (let power = tangent, odd = 1n; odd < 18n; power = reals.multiply(power, square), odd += 2n) value += power / odd;
    put(arctangents, j, value, 50);
  }
}
