import { exceptionDetails } from '../../language/messages/exception-details';
import type { BasicArray } from '../runtime/array';
import { raise } from '../runtime/exception';
import { limits } from '../runtime/limits';
import { splice, substring } from '../text/characters';
import { assign, describeShape, type Matrix } from './shapes';

type Strings = Matrix<string>;

function build({ extents, size }: Strings, element: (index: number) => string): Strings {
  return { extents, size, data: Array.from({ length: size }, (_, index) => element(index)) };
}

function checkSameShape(left: Strings, right: Strings): void {
  const shapes = [describeShape(left), describeShape(right)] as const;
  if (shapes[0] !== shapes[1]) raise(6101, exceptionDetails.shapesDiffer(...shapes));
}

export function substrings(array: Strings, from: number, to: number): Strings {
  return build(array, (index) => substring(array.data[index], from, to));
}

/** One side may be a single string, which is joined to every element of the other. */
export function concatenate(left: Strings | string, right: Strings | string): Strings {
  if (typeof left !== 'string' && typeof right !== 'string') checkSameShape(left, right);
  const at = (side: Strings | string, index: number): string => (typeof side === 'string' ? side : side.data[index]);
  return build(typeof left === 'string' ? right as Strings : left, (index) => {
    const [first, second] = [at(left, index), at(right, index)];
    return first.length + second.length > limits.stringLength ? raise(1052) : first + second;
  });
}

/** Puts each element of the value into a substring of the target's element. */
export function spliceAll(target: BasicArray<string>, from: number, to: number, value: Strings): void {
  const old = (index: number): string => (index < target.data.length ? target.data[index] : '');
  assign(target, build(value, (index) => splice(value.data[index], old(index), from, to)));
}
