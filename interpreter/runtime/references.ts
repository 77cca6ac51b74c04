import type { Storage } from '../numbers/arithmetic';
import type { BasicArray } from './array';

// Anything that is passed by reference is read and written as `.v`.

/** A class of its own, so that V8 updates the double in place. */
export class DoubleCell {
  constructor(public v: number) {}
}

export class Cell<Value = unknown> {
  constructor(public v: Value, readonly maxLength = Infinity) {}
}

export class ElementReference<Value = unknown> {
  private readonly data: Storage<Value>;
  readonly maxLength: number;

  constructor(array: BasicArray<Value>, private readonly index: number) {
    this.data = array.data;
    this.maxLength = array.maxLength;
  }

  get v(): Value {
    return this.data[this.index];
  }

  set v(value: Value) {
    this.data[this.index] = value;
  }
}
