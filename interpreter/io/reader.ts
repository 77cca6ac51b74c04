import { exceptionDetails } from '../../language/messages/exception-details';
import type { Text } from '../../language/messages/text';
import type { Datum } from '../../language/program/statements';
import type { Bounds } from '../../language/program/symbols';
import { redimension } from '../arrays/shapes';
import type { BasicArray } from '../runtime/array';
import { raise } from '../runtime/exception';
import type { Site } from '../runtime/site';
import { admit, exceeds } from '../text/characters';

/** The exception for each way in which a datum can be wrong for its variable. It depends on where the datum is from. */
export interface DatumFaults {
  readonly notNumber: number;
  readonly overflow: number;
  readonly tooLong: number;
}

export interface Fault {
  readonly code: number;
  readonly detail?: Text;
}

/**
 * One READ or INPUT under way. Generated code asks for each item from `item` on, and stops asking at the first that is
 * refused. Then it calls `finish`, and starts over from `item` if that says so.
 */
export abstract class Reader {
  item = 0;
  /** The datum that `take` has accepted. */
  value: unknown;
  /** Whether IF MISSING applies. */
  missing = false;
  /** The seconds that were spent waiting for the user. */
  elapsed = 0;
  /** The position within an array item. */
  protected element = 0;
  /** Set while the statement goes back to an earlier item. */
  protected restarting = false;

  constructor(protected readonly site: Site) {}

  take(item: number, isString: boolean, maxLength: number): boolean {
    this.item = item;
    this.element = 0;
    this.restarting = false;
    return !this.missing && this.fetch(isString, maxLength);
  }

  fill(item: number, array: BasicArray, isString: boolean, shape: readonly Bounds[] | 'any' | undefined): boolean {
    if (this.missing) return false;
    if (!this.restarting) this.element = 0;
    this.item = item;
    this.restarting = false;
    if (shape === 'any') return this.fillVector(array, isString);
    if (shape && this.element === 0) redimension(array, shape);
    for (; this.element < array.size; this.element++) {
      if (!this.fetch(isString, array.maxLength)) return false;
      array.data[this.element] = array.fit?.(this.value) ?? this.value;
    }
    return true;
  }

  /** Returns false if the statement must go back to `item`. */
  finish(): boolean {
    return true;
  }

  /** Puts the next datum in `value`. */
  protected abstract fetch(isString: boolean, maxLength: number): boolean;

  /** Whether `v(?)` has more to take. */
  protected abstract hasMore(): boolean;

  /** Called when `v(?)` is full and there is more. */
  protected overfull(array: BasicArray): void {
    raise(5001, exceptionDetails.capacity(array.name, this.element + 1, array.data.length));
  }

  /** Puts a datum in `value`, or says what is wrong with it. */
  protected convert({ text, quoted }: Datum, isString: boolean, maxLength: number, faults: DatumFaults): Fault | undefined {
    if (isString) {
      if (exceeds(admit(text), maxLength)) return { code: faults.tooLong, detail: exceptionDetails.datumTooLong(text, maxLength) };
      this.value = text;
      return undefined;
    }
    const value = this.site.arithmetic.parse(text);
    if (value === 'invalid') return { code: faults.notNumber, detail: exceptionDetails.notANumber(text) };
    if (quoted) return { code: faults.notNumber, detail: exceptionDetails.quotedNumber(text) };
    if (value === 'overflow') return { code: faults.overflow, detail: exceptionDetails.numberTooLarge(text) };
    this.value = value;
    return undefined;
  }

  private fillVector(array: BasicArray, isString: boolean): boolean {
    for (; this.hasMore(); this.element++) {
      if (this.element >= array.data.length) this.overfull(array);
      if (!this.fetch(isString, array.maxLength)) return false;
      array.data[this.element] = array.fit?.(this.value) ?? this.value;
      array.resize([this.element + 1]);
    }
    return true;
  }
}
