import { exceptionDetails } from '../../language/messages/exception-details';
import { type Bounds, boundsText } from '../../language/program/symbols';
import type { Storage } from '../numbers/arithmetic';
import { raise } from './exception';
import { limits } from './limits';

export type Allocator<Value> = (length: number) => Storage<Value>;

/** An array of up to four dimensions, stored with the last subscript varying fastest. */
export class BasicArray<Value = unknown> {
  data: Storage<Value>;
  bounds: readonly Bounds[] = [];
  size = 0;
  /** Set for fixed-decimal numbers: makes a value into an element, or raises an exception. */
  fit: ((value: unknown) => Value) | undefined = undefined;
  // Compiled subscripts read these flat copies of `bounds`.
  lower0 = 0;
  lower1 = 0;
  lower2 = 0;
  lower3 = 0;
  extent0 = 0;
  extent1 = 0;
  extent2 = 0;
  extent3 = 0;
  /** Whether no DIM has given it room for any elements. */
  private isOpenEnded: boolean;

  /** @param maxLength The limit on the length of each element of a string array. */
  constructor(
    readonly name: string, bounds: readonly Bounds[], readonly allocate: Allocator<Value>, readonly maxLength = Infinity, data?: Storage<Value>,
  ) {
    this.data = data ?? this.allocateFor(bounds);
    this.isOpenEnded = this.data.length === 0;
    this.setBounds(bounds);
  }

  get extents(): number[] {
    return this.bounds.map(extentOf);
  }

  /** Changes the bounds, within the capacity. The storage is left as it is. */
  reshape(bounds: readonly Bounds[]): void {
    const size = sizeOf(bounds);
    if (size > this.data.length) raise(5001, exceptionDetails.capacity(this.name, size, this.data.length));
    this.setBounds(bounds);
  }

  /** Changes the extents and keeps the lower bounds, as a MAT assignment does. */
  resize(extents: readonly number[]): void {
    this.reshape(this.bounds.map(({ lower }, axis) => ({ lower, upper: lower + extents[axis] - 1 })));
  }

  /** A DIM with computed bounds: the first that asks for any elements fixes the capacity. */
  dimension(bounds: readonly Bounds[]): void {
    if (this.data.length === 0) {
      this.data = this.allocateFor(bounds);
      if (this.fit) this.data.fill(this.fit(0));
    }
    this.isOpenEnded &&= this.data.length === 0;
    this.reshape(bounds);
  }

  /** MAT REDIM. After `DIM a(0)`, which is how True BASIC's programs leave a size open, it makes the room that it needs. */
  redeclare(bounds: readonly Bounds[]): void {
    if (this.isOpenEnded && sizeOf(bounds) > this.data.length) {
      const old = this.data;
      this.data = this.allocateFor(bounds);
      copyElements(old, this.data, old.length);
    }
    this.reshape(bounds);
  }

  /** The copy has the same bounds and capacity, and no limit on its strings. */
  copy(name: string): BasicArray<Value> {
    const data = this.allocate(this.data.length);
    copyElements(this.data, data, this.size);
    return new BasicArray(name, this.bounds, this.allocate, Infinity, data);
  }

  /** As good as a copy, for as long as neither is changed. */
  view(name: string): BasicArray<Value> {
    return new BasicArray(name, this.bounds, this.allocate, Infinity, this.data);
  }

  elements(): Value[] {
    return Array.from({ length: this.size }, (_, index) => this.data[index]);
  }

  /** The subscripts of the element at a position of the storage. */
  subscriptsAt(index: number): number[] {
    let rest = index;
    return this.bounds.toReversed().map((range) => {
      const subscript = range.lower + (rest % extentOf(range));
      rest = Math.floor(rest / extentOf(range));
      return subscript;
    }).reverse();
  }

  /** Such as `A(1 TO 10, 0 TO 3)`. */
  describe(): string {
    return this.name + boundsText(this.bounds);
  }

  /** Raises 2001 for a subscript that lies `offset` places after its lower bound. */
  outside(axis: number, offset: number): never {
    raise(2001, exceptionDetails.subscript(offset + this.bounds[axis].lower, this.describe()));
  }

  private allocateFor(bounds: readonly Bounds[]): Storage<Value> {
    const size = sizeOf(bounds);
    if (size > limits.arrayElements) raise(-103, exceptionDetails.arrayTooLarge(this.name, size, limits.arrayElements));
    return this.allocate(size);
  }

  private setBounds(bounds: readonly Bounds[]): void {
    this.bounds = bounds;
    this.size = sizeOf(bounds);
    const rank = bounds.length;
    this.lower0 = rank > 0 ? bounds[0].lower : 0;
    this.lower1 = rank > 1 ? bounds[1].lower : 0;
    this.lower2 = rank > 2 ? bounds[2].lower : 0;
    this.lower3 = rank > 3 ? bounds[3].lower : 0;
    this.extent0 = rank > 0 ? extentOf(bounds[0]) : 0;
    this.extent1 = rank > 1 ? extentOf(bounds[1]) : 0;
    this.extent2 = rank > 2 ? extentOf(bounds[2]) : 0;
    this.extent3 = rank > 3 ? extentOf(bounds[3]) : 0;
  }
}

export function copyElements<Value>(from: Storage<Value>, into: Storage<Value>, count: number): void {
  if (count > 16 && into instanceof Float64Array && from instanceof Float64Array) into.set(from.length === count ? from : from.subarray(0, count));
  else for (let index = 0; index < count; index++) into[index] = from[index];
}

/** Storage for what is no double. V8 would make a longer array a dictionary, and fill it where no Stop can reach. */
export function allocateObjects<Value>(length: number, initial: Value): Value[] {
  if (length > limits.objectArrayElements) raise(-103, exceptionDetails.arrayTooLarge(undefined, length, limits.objectArrayElements));
  return new Array<Value>(length).fill(initial);
}

export function allocateStrings(length: number): string[] {
  return allocateObjects(length, '');
}

export function extentOf({ lower, upper }: Bounds): number {
  return upper - lower + 1;
}

export function sizeOf(bounds: readonly Bounds[]): number {
  return bounds.reduce((size, range) => size * extentOf(range), 1);
}
