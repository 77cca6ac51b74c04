import type { Arithmetic, Storage } from '../numbers/arithmetic';

// Gauss-Jordan elimination on the first pivot that is not zero, as Decimal BASIC does it, so that the digits agree.

type Row = Storage<unknown>;

/** Each row has room for `width` unrounded entries. */
function rowsOf(arithmetic: Arithmetic, data: Storage<unknown>, order: number, width: number): Row[] {
  return Array.from({ length: order }, (_, index) => {
    const row = new Array<unknown>(width).fill(arithmetic.zero);
    for (let column = 0; column < order; column++) row[column] = data[index * order + column];
    return row;
  });
}

/**
 * Brings the column's pivot to the diagonal, and clears the column in the rows from `firstRow` on. The column itself is
 * left as it is, since nothing reads it again. Returns the row where the pivot was, or -1 if there is none.
 */
function clearColumn(arithmetic: Arithmetic, rows: Row[], column: number, firstRow: number): number {
  const found = rows.findIndex((row, index) => index >= column && !arithmetic.isZero(row[column]));
  if (found < 0) return found;
  const pivotRow = rows[found];
  rows[found] = rows[column];
  rows[column] = pivotRow;
  let end = pivotRow.length;
  while (arithmetic.isZero(pivotRow[end - 1])) end--;
  for (let index = column + 1; index < end; index++) pivotRow[index] = arithmetic.divide(pivotRow[index], pivotRow[column]);
  for (let index = firstRow; index < rows.length; index++) {
    if (index !== column && !arithmetic.isZero(rows[index][column])) subtractRow(arithmetic, rows[index], pivotRow, column, end);
  }
  return found;
}

function subtractRow(arithmetic: Arithmetic, row: Row, pivotRow: Row, column: number, end: number): void {
  const factor = row[column];
  for (let index = column + 1; index < end; index++) row[index] = arithmetic.eliminate(row[index], factor, pivotRow[index]);
}

export function determinant(arithmetic: Arithmetic, data: Storage<unknown>, order: number): unknown {
  const rows = rowsOf(arithmetic, data, order, order);
  let product: unknown = arithmetic.one;
  for (let column = 0; column < order; column++) {
    const found = clearColumn(arithmetic, rows, column, column + 1);
    if (found < 0) return arithmetic.zero;
    const pivot = rows[column][column];
    product = arithmetic.multiply(product, found === column ? pivot : arithmetic.subtract(arithmetic.zero, pivot));
  }
  return product;
}

/** The elements of the inverse, row by row, unless the matrix is singular. */
export function inverse(arithmetic: Arithmetic, data: Storage<unknown>, order: number, overflowCode: number): Row | undefined {
  const rows = rowsOf(arithmetic, data, order, 2 * order);
  rows.forEach((row, index) => (row[order + index] = arithmetic.one));
  for (let column = 0; column < order; column++) if (clearColumn(arithmetic, rows, column, 0) < 0) return undefined;
  const elements = arithmetic.allocate(order * order);
  rows.forEach((row, index) => {
    for (let column = 0; column < order; column++) {
      elements[index * order + column] = arithmetic.store(row[order + column], overflowCode);
    }
  });
  return elements;
}
