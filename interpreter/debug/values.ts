import { stringConstant } from '../../language/source/string-constant';
import type { Arithmetic } from '../numbers/arithmetic';
import { BasicArray, extentOf } from '../runtime/array';

const maxShownLength = 10_000;

/** A number as PRINT shows it, and a string as a constant would be written. */
export function written(value: unknown, arithmetic: Arithmetic): string {
  return typeof value === 'string' ? stringConstant(cut(value, maxShownLength)) : arithmetic.format(value);
}

export function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** Where the part of an array that starts with these subscripts is stored. */
export function offsetOf({ bounds }: BasicArray, subscripts: readonly number[]): number {
  return bounds.reduce((sum, range, axis) => sum * extentOf(range) + (subscripts[axis] ?? range.lower) - range.lower, 0);
}

/** The value in a slot of a frame; `undefined` for an element outside the array's present bounds. */
export function valueIn(content: unknown, subscripts: readonly number[]): unknown {
  if (!(content instanceof BasicArray)) return (content as { v: unknown }).v;
  const fits = content.bounds.every(({ lower, upper }, axis) => subscripts[axis] >= lower && subscripts[axis] <= upper);
  return fits ? content.data[offsetOf(content, subscripts)] : undefined;
}
