import type { Calculator, DecimalDigits, MathFunction, Row, Storage, Stride } from '../arithmetic';
import { digitsOfStored, roundForStoring } from '../decimal/stored';
import { digitsOfDouble, formatDigits, parseDigits, parseShort } from '../digits';
import { allocateDoubles } from '../double-storage';
import type { ElementaryName } from '../elementary/definitions';
import {
  abridged, describeCall, describePower, divisionByZero, negativeToFractionalPower, overflow, zeroToNegativePower,
} from '../faults';
import type { RandomSequence } from '../random';
import { nearestPower, nearestValue } from './elementary';
import { exactDigits, lastBitOf } from './exact';
import { DoubleRow, eliminated } from './double-row';
import { nativeFunction, roundHalfEven } from './native-functions';

/** NATIVE: IEEE doubles, without infinities or NaN. */
export class NativeCalculator implements Calculator<number, number> {
  readonly name = 'native';
  readonly zero = 0;
  readonly one = 1;
  readonly maxnum = Number.MAX_VALUE;
  readonly negativeCountCode = 3000;

  allocate(length: number): Storage<number> {
    return allocateDoubles(length);
  }

  parse(text: string): number | 'overflow' | 'invalid' {
    const short = parseShort(text);
    if (!Number.isNaN(short)) return short;
    if (!parseDigits(text)) return 'invalid';
    const value = Number(text);
    return Number.isFinite(value) ? value + 0 : 'overflow';
  }

  literal(text: string): number {
    const value = Number(text);
    return Number.isFinite(value) ? value : overflow(1001, false, abridged(text));
  }

  format(value: number): string {
    if (value === (value | 0)) return String(value | 0);
    const rounded = Math.abs(value) > 1e-98 ? roundForStoring(value, 0, 0) : NaN;
    return formatDigits(Number.isNaN(rounded) ? digitsOfDouble(value, 15) : digitsOfStored(rounded), 15);
  }

  serialize(value: number): string {
    return formatDigits(digitsOfDouble(value, 17), 17);
  }

  digits(value: number): DecimalDigits {
    return exactDigits(this.store(value, 1002));
  }

  fromReal(value: number): number {
    return this.store(value, 1002);
  }

  toReal(value: number): number {
    return value + 0;
  }

  toPoint(value: number): readonly [number, number] {
    return [value + 0, 0];
  }

  pi(): number {
    return Math.PI;
  }

  random(sequence: RandomSequence): number {
    return sequence.fraction52();
  }

  powerOfTen(exponent: number): number {
    return Number(`1e${exponent}`);
  }

  fromBigInt(value: bigint): number {
    return Number(value);
  }

  toBigInt(value: number): bigint {
    return BigInt(value);
  }

  // These four leave overflow to `store`, which knows the exception's code.
  add(left: number, right: number): number {
    return left + right;
  }

  subtract(left: number, right: number): number {
    return left - right;
  }

  multiply(left: number, right: number): number {
    return left * right;
  }

  divide(left: number, right: number): number {
    return right === 0 ? divisionByZero(this.format(this.store(left, 1002))) : left / right;
  }

  negate(value: number): number {
    return 0 - value;
  }

  power(base: number, exponent: number): number {
    if (base === 0) return exponent > 0 ? 0 : exponent === 0 ? 1 : zeroToNegativePower(this.format(exponent));
    if (base < 0 && !Number.isInteger(exponent)) negativeToFractionalPower(this.format(base), this.format(exponent));
    const power = nearestPower(base, exponent);
    return Number.isFinite(power) ? power : overflow(1002, power < 0, describePower(this.format(base), this.format(exponent)));
  }

  floor(value: number): number {
    return Math.floor(value);
  }

  nearest(value: number): number {
    return roundHalfEven(value);
  }

  epsilon(value: number): number {
    return 2 ** lastBitOf(value);
  }

  compare(left: number, right: number): number {
    return left - right;
  }

  equals(left: number, right: number): boolean {
    return left === right;
  }

  isZero(value: number): boolean {
    return value === 0;
  }

  conjugate(value: number): number {
    return value;
  }

  store(value: number, overflowCode: number): number {
    return Number.isFinite(value) ? value : overflow(overflowCode, value < 0);
  }

  inRange(value: number, overflowCode: number): number {
    return this.store(value, overflowCode);
  }

  elementary(name: ElementaryName, degrees: boolean, x: number, y?: number): number {
    const value = nearestValue(name, degrees, x, y ?? 0);
    return Number.isFinite(value) ? value : overflow(1003, value < 0, describeCall(this, name, x, y));
  }

  specialize(name: string, degrees: boolean, general: MathFunction<number>): MathFunction<number> {
    return nativeFunction(name, degrees, general);
  }

  innerProduct(left: Stride<number>, right: Stride<number>, count: number, overflowCode: number): number {
    const { data: a, step: aStep } = left;
    const { data: b, step: bStep } = right;
    let sum = 0;
    for (let index = 0, i = left.start, j = right.start; index < count; index++, i += aStep, j += bStep) sum += a[i] * b[j];
    return this.store(sum, overflowCode);
  }

  addAll(left: Storage<number>, right: Storage<number>, sign: 1 | -1, into: Storage<number>, overflowCode: number): void {
    for (let index = 0; index < into.length; index++) into[index] = this.store(left[index] + sign * right[index], overflowCode);
  }

  scaleAll(factor: number, source: Storage<number>, into: Storage<number>, overflowCode: number): void {
    for (let index = 0; index < into.length; index++) into[index] = this.store(factor * source[index], overflowCode);
  }

  createRow(width: number): Row<number> {
    return new DoubleRow(width);
  }

  eliminate(entry: number, factor: number, pivotEntry: number): number {
    return eliminated(entry, factor, pivotEntry);
  }
}
