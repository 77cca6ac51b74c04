import type { ArithmeticName } from '../../language/dialect';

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
 * Neither is ever a JavaScript string.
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
  format(value: Stored): string;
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
}

/** A row or a column of an array's storage. */
export interface Stride<Stored> {
  readonly data: Storage<Stored>;
  readonly start: number;
  readonly step: number;
}
