import { exceptionDetails } from '../../language/messages/exception-details';
import { type BasicArray, extentOf } from '../runtime/array';
import { raise } from '../runtime/exception';
import { assign, describeShape, fittedTo, type Matrix } from './shapes';

/** ROW (axis 0) or COLUMN (axis 1) of a matrix: one as a vector, or with `to` several as a matrix. */
export interface Section {
  readonly array: BasicArray;
  readonly axis: 0 | 1;
  readonly from: number;
  readonly to: number | undefined;
}

/** A matrix seen as a list of its rows, or of its columns. */
type Lines = unknown[][];

function linesOf({ extents: [rows, columns], data }: Matrix, axis: 0 | 1): Lines {
  const [count, length] = axis === 0 ? [rows, columns] : [columns, rows];
  return Array.from({ length: count }, (_, line) =>
    Array.from({ length }, (__, place) => data[axis === 0 ? line * columns + place : place * columns + line]));
}

function matrixOf(lines: Lines, length: number, axis: 0 | 1): Matrix {
  const data = axis === 0 ? lines.flat() : Array.from({ length }, (_, place) => lines.map((line) => line[place])).flat();
  return { extents: axis === 0 ? [lines.length, length] : [length, lines.length], size: data.length, data };
}

/** The lines that a section covers, as offsets. It may be empty, and may then lie just past the last line. */
function locate({ array, axis, from, to }: Section): { start: number; count: number } {
  const range = array.bounds[axis];
  const start = from - range.lower;
  const count = Math.max((to ?? from) - from + 1, 0);
  if (start < 0) array.outside(axis, start);
  if (start + count > extentOf(range)) array.outside(axis, start + Math.max(count - 1, 0));
  return { start, count };
}

/** The positions in the storage of one row or column. */
function positions({ array: { extents: [rows, columns] }, axis }: Section, line: number): number[] {
  return Array.from({ length: axis === 0 ? columns : rows }, (_, place) => (axis === 0 ? line * columns + place : place * columns + line));
}

export function readSection(section: Section): Matrix {
  const { array, axis, to } = section;
  const { start, count } = locate(section);
  const lines = Array.from({ length: count }, (_, line) => positions(section, start + line).map((index) => array.data[index]));
  const matrix = matrixOf(lines, array.extents[1 - axis], axis);
  return to === undefined ? { ...matrix, extents: [matrix.size] } : matrix;
}

/** A range is replaced by however many lines the value has. */
export function writeSection(section: Section, given: Matrix): void {
  const { array, axis, to } = section;
  const value = fittedTo(array, given);
  const { start, count } = locate(section);
  const length = array.extents[1 - axis];
  const fits = to === undefined ? value.size === length : value.size === 0 || value.extents[1 - axis] === length;
  if (!fits) raise(6001, exceptionDetails.shapesDiffer(describeShape(array), describeShape(value)));
  if (to === undefined) return positions(section, start).forEach((index, place) => void (array.data[index] = value.data[place]));
  const lines = linesOf(array, axis).toSpliced(start, count, ...(value.size === 0 ? [] : linesOf(value, axis)));
  assign(array, matrixOf(lines, length, axis));
}
