import { exceptionDetails } from '../../language/messages/exception-details';
import type { Arithmetic } from '../numbers/arithmetic';
import { raise } from '../runtime/exception';
import { multiplyDoubles } from './double-product';
import { determinant, inverse } from './elimination';
import { describeShape, type Matrix } from './shapes';

const overflow = 1005;

/** The arithmetic of matrices. No operation changes its operands. */
export class Algebra {
  constructor(private readonly arithmetic: Arithmetic) {}

  add(left: Matrix, right: Matrix): Matrix {
    return this.sum(left, right, 1);
  }

  subtract(left: Matrix, right: Matrix): Matrix {
    return this.sum(left, right, -1);
  }

  scale(factor: unknown, { extents, size, data: source }: Matrix): Matrix {
    const { arithmetic } = this;
    if (!arithmetic.scaleAll) return this.build(extents, (index) => arithmetic.multiply(factor, source[index]));
    const data = arithmetic.allocate(size);
    arithmetic.scaleAll(factor, source, data, overflow);
    return { extents, size, data };
  }

  /** A vector is a row on the left and a column on the right. */
  multiply(left: Matrix, right: Matrix): Matrix {
    const leftExtents = left.extents;
    const rightExtents = right.extents;
    const inner = leftExtents[leftExtents.length - 1];
    checkShapes(inner === rightExtents[0], left, right);
    const rows = leftExtents.length === 2 ? leftExtents[0] : 1;
    const columns = rightExtents.length === 2 ? rightExtents[1] : 1;
    const data = this.arithmetic.allocate(rows * columns);
    const extents = leftExtents.length === 2 ? [rows] : [];
    if (rightExtents.length === 2) extents.push(columns);
    const product = { extents, size: data.length, data };
    if (this.arithmetic.name === 'native' && columns > 1) {
      multiplyDoubles(left.data as Float64Array, right.data as Float64Array, data as Float64Array, inner, columns, overflow);
      return product;
    }
    // Long columns that lie side by side in memory make the inner loop several times faster.
    const isTurned = columns > 1 && inner > 8;
    const down = { data: isTurned ? this.transpose(right).data : right.data, start: 0, step: isTurned ? 1 : columns };
    for (let row = 0; row < rows; row++) {
      const across = { data: left.data, start: row * inner, step: 1 };
      for (let column = 0; column < columns; column++) {
        down.start = isTurned ? column * inner : column;
        data[row * columns + column] = this.arithmetic.innerProduct(across, down, inner, overflow);
      }
    }
    return product;
  }

  power(base: Matrix, exponent: number): Matrix {
    const order = orderOf(base, 6001);
    if (!Number.isInteger(exponent)) raise(3002, exceptionDetails.matrixExponent(exponent));
    let square = exponent < 0 ? this.invert(base) : base;
    let product: Matrix | undefined;
    for (let rest = Math.abs(exponent); rest > 0; rest = Math.floor(rest / 2)) {
      if (rest % 2 === 1) product = product ? this.multiply(product, square) : square;
      if (rest > 1) square = this.multiply(square, square);
    }
    return product ?? this.build(base.extents, (index) => (index % (order + 1) === 0 ? this.arithmetic.one : this.arithmetic.zero));
  }

  cross(left: Matrix, right: Matrix): Matrix {
    checkShapes(left.size === 3 && right.size === 3, left, right);
    const term = (i: number, j: number): unknown => this.arithmetic.multiply(left.data[i % 3], right.data[j % 3]);
    return this.build([3], (index) => this.arithmetic.subtract(term(index + 1, index + 2), term(index + 2, index + 1)));
  }

  transpose({ extents: [rows, columns], size, data: source }: Matrix): Matrix {
    const data = this.arithmetic.allocate(size);
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) data[column * rows + row] = source[row * columns + column];
    }
    return { extents: [columns, rows], size, data };
  }

  conjugate({ extents, data }: Matrix): Matrix {
    return this.build(extents, (index) => this.arithmetic.conjugate(data[index]));
  }

  invert(matrix: Matrix): Matrix {
    const order = orderOf(matrix, 6003);
    return { extents: matrix.extents, size: order * order, data: inverse(this.arithmetic, matrix.data, order, overflow) ?? raise(3009) };
  }

  determinant(matrix: Matrix): unknown {
    return this.arithmetic.store(determinant(this.arithmetic, matrix.data, orderOf(matrix, 6002)), 1009);
  }

  /** The second vector is conjugated. */
  dot(left: Matrix, right: Matrix): unknown {
    checkShapes(left.size === right.size, left, right);
    const second = this.arithmetic.name === 'complex' ? this.conjugate(right) : right;
    return this.arithmetic.innerProduct({ data: left.data, start: 0, step: 1 }, { data: second.data, start: 0, step: 1 }, left.size, 1009);
  }

  fromTransform(transform: readonly number[]): Matrix {
    return this.build([4, 4], (index) => this.arithmetic.fromReal(transform[index]));
  }

  toTransform(matrix: Matrix): number[] {
    if (describeShape(matrix) !== '4x4') raise(6201);
    return Array.from({ length: matrix.size }, (_, index) => this.arithmetic.toReal(matrix.data[index]));
  }

  private sum(left: Matrix, right: Matrix, sign: 1 | -1): Matrix {
    const { arithmetic } = this;
    const { extents, size } = left;
    const others = right.extents;
    checkShapes(extents.length === others.length && extents.every((extent, axis) => extent === others[axis]), left, right);
    if (!arithmetic.addAll) return this.build(extents, (index) => arithmetic[sign > 0 ? 'add' : 'subtract'](left.data[index], right.data[index]));
    const data = arithmetic.allocate(size);
    arithmetic.addAll(left.data, right.data, sign, data, overflow);
    return { extents, size, data };
  }

  private build(extents: readonly number[], element: (index: number) => unknown): Matrix {
    const size = extents.reduce((product, extent) => product * extent, 1);
    const data = this.arithmetic.allocate(size);
    for (let index = 0; index < size; index++) data[index] = this.arithmetic.store(element(index), overflow);
    return { extents, size, data };
  }
}

function checkShapes(fit: boolean, left: Matrix, right: Matrix): void {
  if (!fit) raise(6001, exceptionDetails.shapesDiffer(describeShape(left), describeShape(right)));
}

function orderOf(matrix: Matrix, code: number): number {
  const [rows, columns] = matrix.extents;
  return rows === columns ? rows : raise(code, exceptionDetails.notSquare(describeShape(matrix)));
}
