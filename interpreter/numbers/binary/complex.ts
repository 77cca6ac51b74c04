import { allocateObjects } from '../../runtime/array';
import type { Calculator, DecimalDigits, MathFunction, Storage, Stride } from '../arithmetic';
import type { ElementaryName } from '../elementary/definitions';
import { describePower, divisionByZero, exponentNotWhole, overflow } from '../faults';
import { sumOfProducts } from '../linear-algebra';
import type { RandomSequence } from '../random';
import { complexFunction, powerOfReal } from './complex-functions';
import {
  asReal, complex, type ComplexValue, formatComplex, imaginaryPart, modulus, product, quotient, realPart, reals,
} from './complex-number';

const pairPattern = /^\(\s*(\S+)\s+(\S+?)\s*\)$/;

function wholePower(base: ComplexValue, exponent: number): ComplexValue {
  let result: ComplexValue = 1;
  for (let square = base, rest = Math.abs(exponent); rest > 0; ) {
    if (rest % 2 === 1) result = product(result, square);
    rest = Math.floor(rest / 2);
    if (rest > 0) square = product(square, square);
  }
  return result;
}

function isFinite(z: ComplexValue): boolean {
  return Number.isFinite(realPart(z)) && Number.isFinite(imaginaryPart(z));
}

/** COMPLEX: pairs of doubles. Real values behave as in NATIVE. */
export class ComplexCalculator implements Calculator<ComplexValue, ComplexValue> {
  readonly name = 'complex';
  readonly zero = 0;
  readonly one = 1;
  readonly maxnum = reals.maxnum;
  readonly negativeCountCode = reals.negativeCountCode;

  allocate(length: number): Storage<ComplexValue> {
    return allocateObjects<ComplexValue>(length, 0);
  }

  parse(text: string): ComplexValue | 'overflow' | 'invalid' {
    const pair = pairPattern.exec(text);
    if (!pair) return reals.parse(text);
    const [re, im] = [reals.parse(pair[1]), reals.parse(pair[2])];
    return typeof re === 'string' ? re : typeof im === 'string' ? im : complex(re, im);
  }

  literal(text: string): number {
    return reals.literal(text);
  }

  format(value: ComplexValue): string {
    return formatComplex(value);
  }

  serialize(value: ComplexValue): string {
    return formatComplex(value, (part) => reals.serialize(part));
  }

  digits(value: ComplexValue): DecimalDigits | undefined {
    return typeof value === 'number' ? reals.digits(value) : undefined;
  }

  fromReal(value: number): number {
    return reals.fromReal(value);
  }

  toReal(value: ComplexValue): number {
    return asReal(value) + 0;
  }

  toPoint(value: ComplexValue): readonly [number, number] {
    return [realPart(value) + 0, imaginaryPart(value)];
  }

  pi(): number {
    return Math.PI;
  }

  random(sequence: RandomSequence): number {
    return reals.random(sequence);
  }

  powerOfTen(exponent: number): number {
    return reals.powerOfTen(exponent);
  }

  fromBigInt(value: bigint): number {
    return Number(value);
  }

  toBigInt(value: ComplexValue): bigint {
    return BigInt(asReal(value));
  }

  add(left: ComplexValue, right: ComplexValue): ComplexValue {
    return complex(realPart(left) + realPart(right), imaginaryPart(left) + imaginaryPart(right));
  }

  subtract(left: ComplexValue, right: ComplexValue): ComplexValue {
    return complex(realPart(left) - realPart(right), imaginaryPart(left) - imaginaryPart(right));
  }

  multiply(left: ComplexValue, right: ComplexValue): ComplexValue {
    return product(left, right);
  }

  divide(left: ComplexValue, right: ComplexValue): ComplexValue {
    return right === 0 ? divisionByZero(this.format(this.store(left, 1002))) : quotient(left, right);
  }

  negate(value: ComplexValue): ComplexValue {
    return this.subtract(0, value);
  }

  power(base: ComplexValue, exponent: ComplexValue): ComplexValue {
    if (typeof base === 'number' && typeof exponent === 'number') return reals.power(base, exponent);
    let power: ComplexValue;
    if (typeof exponent === 'number' && exponent === (exponent | 0)) {
      power = wholePower(base, exponent);
      if (exponent < 0) power = isFinite(power) ? quotient(1, power) : 0;
    } else if (typeof base === 'number' && base > 0) {
      power = powerOfReal(base, exponent);
    } else {
      exponentNotWhole(this.format(base), this.format(exponent));
    }
    return isFinite(power) ? power : overflow(1002, false, describePower(this.format(base), this.format(exponent)));
  }

  floor(value: ComplexValue): number {
    return Math.floor(asReal(value));
  }

  nearest(value: ComplexValue): number {
    return reals.nearest(asReal(value));
  }

  epsilon(value: ComplexValue): number {
    return reals.epsilon(asReal(value));
  }

  compare(left: ComplexValue, right: ComplexValue): number {
    return asReal(left) - asReal(right);
  }

  equals(left: ComplexValue, right: ComplexValue): boolean {
    return realPart(left) === realPart(right) && imaginaryPart(left) === imaginaryPart(right);
  }

  isZero(value: ComplexValue): boolean {
    return value === 0;
  }

  conjugate(value: ComplexValue): ComplexValue {
    return complex(realPart(value), -imaginaryPart(value));
  }

  store(value: ComplexValue, overflowCode: number): ComplexValue {
    return isFinite(value) ? value : overflow(overflowCode, realPart(value) < 0);
  }

  inRange(value: ComplexValue, overflowCode: number): ComplexValue {
    return this.store(value, overflowCode);
  }

  elementary(name: ElementaryName, degrees: boolean, x: ComplexValue, y?: ComplexValue): ComplexValue {
    return complexFunction(name, degrees)(x, y);
  }

  specialize(name: string, degrees: boolean): MathFunction<ComplexValue> {
    return complexFunction(name, degrees);
  }

  innerProduct(left: Stride<ComplexValue>, right: Stride<ComplexValue>, count: number, overflowCode: number): ComplexValue {
    return this.store(sumOfProducts<ComplexValue, ComplexValue>(this, left, right, count), overflowCode);
  }

  eliminate(entry: ComplexValue, factor: ComplexValue, pivotEntry: ComplexValue): ComplexValue {
    const rest = this.subtract(entry, product(factor, pivotEntry));
    const tolerance = modulus(realPart(entry), imaginaryPart(entry)) * (Number.EPSILON / 2);
    return isFinite(rest) && modulus(realPart(rest), imaginaryPart(rest)) <= tolerance ? 0 : rest;
  }
}
