import type { ArithmeticName } from '../../language/dialect';
import type { ElementaryName } from './elementary/definitions';
import type { RandomSequence } from './random';

/** A real value in decimal: `0.<digits> * 10^exponent`. Zero has no digits, and the last digit is never 0. */
export interface DecimalDigits {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

export interface Storage<Stored> {
  [index: number]: Stored;
  readonly length: number;
  fill(value: Stored, start?: number, end?: number): unknown;
}

/**
 * What the library needs to know about numbers: reading, printing and MAT arithmetic. Compiled expressions do not come
 * through here. `Stored` is what a variable holds; `Wide` is an intermediate result, and includes every `Stored`.
 * Neither is ever a JavaScript string, and in every arithmetic a JavaScript integer below 1E15 is a valid `Stored`.
 */
export interface Arithmetic<Stored = unknown, Wide = unknown> {
  readonly name: ArithmeticName;
  readonly zero: Stored;
  readonly one: Stored;
  readonly maxnum: Stored;
  /** An array of zeros. */
  allocate(length: number): Storage<Stored>;

  /** Reads a signed constant, or this arithmetic's own form of a datum. Underflow gives zero. */
  parse(text: string): Stored | 'overflow' | 'invalid';
  /** The form that PRINT shows, without the space before a positive number and the space after. */
  format(value: Wide): string;
  /** The form that WRITE puts in a file: `parse` gives the same value back. */
  serialize(value: Stored): string;
  /**
   * The value in decimal, exact or cut off after at least `places` decimals and `places` significant digits.
   * `undefined` if it is not real.
   */
  digits(value: Wide, places: number): DecimalDigits | undefined;

  /** A double, such as a coordinate, as a variable holds it. */
  fromReal(value: number): Stored;
  /** Raises 3000 if the value is not real. */
  toReal(value: Wide): number;
  /** Both parts as doubles. */
  toPoint(value: Wide): readonly [number, number];

  add(left: Wide, right: Wide): Wide;
  subtract(left: Wide, right: Wide): Wide;
  multiply(left: Wide, right: Wide): Wide;
  /** Raises 3001 for a zero divisor. */
  divide(left: Wide, right: Wide): Wide;
  conjugate(value: Stored): Stored;
  isZero(value: Wide): boolean;
  /** Rounds for storing. Raises `overflowCode` if the value is out of range. */
  store(value: Wide, overflowCode: number): Stored;
  /** The sum of `count` products, rounded once. The inner loop of MAT multiplication and DOT. */
  innerProduct(left: Stride<Stored>, right: Stride<Stored>, count: number, overflowCode: number): Stored;
  /** `entry - factor * pivotEntry`, but zero where that is within half an EPS(1) of `entry`, relatively. For INV and DET. */
  eliminate(entry: Wide, factor: Wide, pivotEntry: Wide): Wide;
  /** `left + sign * right` and `factor * source`, stored element by element, where the arithmetic has a quick way. */
  addAll?(left: Storage<Stored>, right: Storage<Stored>, sign: 1 | -1, into: Storage<Stored>, overflowCode: number): void;
  scaleAll?(factor: Wide, source: Storage<Stored>, into: Storage<Stored>, overflowCode: number): void;
  /** A row of zeros, where the arithmetic has a faster one than an array of its values. */
  createRow?(width: number): Row<Wide>;
}

/** The unrounded entries of one row of an elimination. */
export interface Row<Wide> {
  at(column: number): Wide;
  set(column: number, value: Wide): void;
  /** `Arithmetic.eliminate` on the entries after `column` and before `end`, with the one in `column` as the factor. */
  eliminate(pivot: this, column: number, end: number): void;
}

/** A row or a column of an array's storage. */
export interface Stride<Stored> {
  readonly data: Storage<Stored>;
  readonly start: number;
  readonly step: number;
}

/** The rest of an arithmetic: the primitives from which expressions and `functions.ts` are built. */
export interface Calculator<Stored = unknown, Wide = unknown> extends Arithmetic<Stored, Wide | number> {
  /** The exception for a negative count in FACT and PERM. */
  readonly negativeCountCode: number;
  /** An unsigned constant of the program. Raises 1001. */
  literal(text: string): Wide;
  pi(): Wide;
  random(sequence: RandomSequence): Wide;
  powerOfTen(exponent: number): Wide;
  fromBigInt(value: bigint): Wide;
  /** The value must be whole. */
  toBigInt(value: Wide): bigint;

  negate(value: Wide | number): Wide;
  power(base: Wide, exponent: Wide): Wide;
  floor(value: Wide | number): Wide;
  /** `floor(divide(left, right))`, where that can be had without the whole quotient. */
  floorOfQuotient?(left: Wide, right: Wide): Wide;
  /** The nearest whole number, with this arithmetic's rule for halves. */
  nearest(value: Wide): Wide;
  epsilon(value: Wide): Wide;
  /** Negative, zero or positive. */
  compare(left: Wide | number, right: Wide | number): number;
  equals(left: Wide | number, right: Wide | number): boolean;
  /** The value unrounded, or zero on underflow. Raises `overflowCode` if it is out of range. */
  inRange(value: Wide | number, overflowCode: number): Wide;
  /** The arguments must be in the function's domain. Raises 1003. */
  elementary(name: ElementaryName, degrees: boolean, x: Wide, y?: Wide): Wide;
  /** This arithmetic's own version of a function: faster, or defined for more values. It may hand cases on to `general`. */
  specialize(name: string, degrees: boolean, general: MathFunction<Wide>): MathFunction<Wide>;
}

/** Typed as a method, so that code which does not know the arithmetic can hold it as `MathFunction<unknown>`. */
export type MathFunction<Wide> = { apply(x: Wide, y?: Wide): Wide }['apply'];
