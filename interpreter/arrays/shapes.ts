import { exceptionDetails } from '../../language/messages/exception-details';
import type { Bounds } from '../../language/program/symbols';
import type { Storage } from '../numbers/arithmetic';
import { allocateStrings, BasicArray, copyElements, extentOf, sizeOf } from '../runtime/array';
import { BasicException, raise } from '../runtime/exception';
import { limits } from '../runtime/limits';
import type { Site } from '../runtime/site';
import { withinLimit } from '../text/characters';

/** The value of a matrix expression. A BasicArray is one. */
export interface Matrix<Value = unknown> {
  readonly extents: readonly number[];
  readonly size: number;
  readonly data: Storage<Value>;
}

export function describeShape({ extents }: Pick<Matrix, 'extents'>): string {
  return extents.join('x');
}

export function declareArray(site: Site, name: string, bounds: readonly Bounds[], isString: boolean, maxLength: number): BasicArray {
  try {
    return new BasicArray<unknown>(name, bounds, isString ? allocateStrings : (size) => site.arithmetic.allocate(size), maxLength);
  } catch (error) {
    const exception = error instanceof BasicException ? error : new BasicException(-100, exceptionDetails.outOfMemory(name));
    exception.trail.push(site.index);
    throw exception;
  }
}

function checkExtents(bounds: readonly Bounds[], fewest: number): void {
  const bad = bounds.find((range) => extentOf(range) < fewest);
  if (bad) raise(6005, exceptionDetails.reversedBounds(bad.lower, bad.upper));
}

/** DIM with computed bounds. */
export function dimension(array: BasicArray, bounds: readonly Bounds[]): void {
  checkExtents(bounds, 0);
  array.dimension(bounds);
}

/** MAT REDIM. */
export function reshape(array: BasicArray, bounds: readonly Bounds[]): void {
  checkExtents(bounds, 0);
  array.redeclare(bounds);
}

/** The new bounds in MAT READ and MAT INPUT. */
export function redimension(array: BasicArray, bounds: readonly Bounds[]): void {
  checkExtents(bounds, 1);
  array.reshape(bounds);
}

/** ZER, CON, IDN and NUL$. */
export function fill(site: Site, name: string, bounds: readonly Bounds[] | undefined, target: BasicArray | undefined): Matrix {
  const { arithmetic } = site;
  if (bounds) checkExtents(bounds, site.run.dialect.conventions === 'standard' ? 1 : 0);
  const shape = bounds ?? target?.bounds ?? raise(6001, exceptionDetails.needsBounds(name));
  const square = name === 'IDN' && shape.length === 1 ? [shape[0], shape[0]] : shape;
  const extents = square.map(extentOf);
  const size = sizeOf(square);
  if (name === 'IDN' && extents[0] !== extents[1]) raise(6004, exceptionDetails.notSquare(describeShape({ extents })));
  if (size > limits.objectArrayElements && size > (target?.data.length ?? 0)) {
    raise(5001, exceptionDetails.capacity(target?.name ?? name, size, target?.data.length ?? limits.objectArrayElements));
  }
  const data: Storage<unknown> = name === 'NUL$' ? allocateStrings(size) : arithmetic.allocate(size);
  if (name === 'CON') data.fill(arithmetic.one);
  if (name === 'IDN') for (let index = 0; index < size; index += extents[0] + 1) data[index] = arithmetic.one;
  return { extents, size, data };
}

export function vectorOf(elements: unknown[]): Matrix {
  return { extents: [elements.length], size: elements.length, data: elements };
}

export function unpack(vector: Matrix, count: number): unknown[] {
  if (vector.size !== count) raise(6001, exceptionDetails.shapesDiffer(String(count), describeShape(vector)));
  return Array.from({ length: count }, (_, index) => vector.data[index]);
}

/** Every element is fitted before any is stored, so that an exception leaves the target as it was. */
export function fittedTo({ fit }: BasicArray, matrix: Matrix): Matrix {
  const { extents, size, data } = matrix;
  return fit ? { extents, size, data: Array.from({ length: size }, (_, index) => fit(data[index])) } : matrix;
}

/** The target takes the value's extents, and keeps its own lower bounds. */
export function assign(target: BasicArray, value: Matrix): void {
  const { extents, size, data } = fittedTo(target, value);
  if (target.maxLength < Infinity) {
    for (let index = 0; index < size; index++) withinLimit(data[index] as string, target.maxLength, target.name);
  }
  if (extents.some((extent, axis) => extent !== extentOf(target.bounds[axis]))) target.resize(extents);
  copyElements(data, target.data, size);
}

export function assignTransform(target: BasicArray, value: Matrix): void {
  if (value.size > target.data.length) raise(5002, exceptionDetails.capacity(target.name, value.size, target.data.length));
  assign(target, value);
}
