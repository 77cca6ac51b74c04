import { exceptionDetails } from '../../language/messages/exception-details';
import type { Bounds } from '../../language/program/symbols';
import { Algebra } from '../arrays/algebra';
import type { Matrix } from '../arrays/shapes';
import { type BasicArray, extentOf } from '../runtime/array';
import { raise } from '../runtime/exception';
import type { Library } from './implementation';

function boundsOf(array: BasicArray, dimension: number, code: number): Bounds {
  return array.bounds[dimension - 1] ?? raise(code, exceptionDetails.noSuchDimension(array.describe(), dimension));
}

export const arrayLibrary: Library = {
  SIZE: () => (array: BasicArray, dimension?: number) => (dimension === undefined ? array.size : extentOf(boundsOf(array, dimension, 4004))),
  MAXSIZE: () => (array: BasicArray) => array.data.length,
  LBOUND: () => (array: BasicArray, dimension: number = 1) => boundsOf(array, dimension, 4008).lower,
  UBOUND: () => (array: BasicArray, dimension: number = 1) => boundsOf(array, dimension, 4009).upper,
  DET: ({ arithmetic }) => (matrix: Matrix) => new Algebra(arithmetic).determinant(matrix),
  DOT: ({ arithmetic }) => (left: Matrix, right: Matrix) => new Algebra(arithmetic).dot(left, right),
};
